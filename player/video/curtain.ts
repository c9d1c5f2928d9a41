/** Clocks are read with some jitter. A curtain that is due within this of the right time is left alone. */
const CLOSE_ENOUGH_MS = 10;
const FADE_MS = 600;

/**
 * Hides a video at a set time. The browser draws animations and videos without the page's script,
 * so this happens on time even when the page is too busy to pause.
 */
export class Curtain {
  private falling?: { video: HTMLElement; animation: Animation; atMs: number };

  dropAt(video: HTMLElement, dueMs: number): void {
    const now = performance.now();
    const atMs = Math.max(now, dueMs);
    const { falling } = this;
    if (falling?.video === video && Math.abs(Math.max(now, falling.atMs) - atMs) < CLOSE_ENOUGH_MS) return;
    falling?.animation.cancel();
    const timing = { duration: atMs - now, easing: 'step-end', fill: 'forwards' } as const;
    const animation = video.animate({ opacity: [1, 0.002] }, timing);
    animation.startTime = now;
    this.falling = { video, animation, atMs };
  }

  /** `video` is the one now on show. If the curtain had fallen, it fades in, so as not to blink. */
  lift(video: HTMLElement): void {
    if (!this.falling) return;
    this.falling.animation.cancel();
    if (this.falling.atMs <= performance.now()) video.animate({ opacity: [0.002, 1] }, FADE_MS);
    this.falling = undefined;
  }
}
