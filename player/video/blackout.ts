/** Clocks are read with some jitter. A blackout that is already set within this of the wanted time is not set again. */
const CLOSE_ENOUGH_MS = 10;
const FADE_MS = 600;

/**
 * Hides a video at a set time. The browser draws animations and videos without the page's script,
 * so this happens on time even when the page is too busy to pause.
 */
export class Blackout {
  private scheduled?: { video: HTMLElement; animation: Animation; atMs: number };

  hideAt(video: HTMLElement, dueMs: number): void {
    const now = performance.now();
    const atMs = Math.max(now, dueMs);
    const { scheduled } = this;
    if (scheduled?.video === video && Math.abs(Math.max(now, scheduled.atMs) - atMs) < CLOSE_ENOUGH_MS)
      return;
    scheduled?.animation.cancel();
    const timing = { duration: atMs - now, easing: 'step-end', fill: 'forwards' } as const;
    const animation = video.animate({ opacity: [1, 0.002] }, timing);
    animation.startTime = now;
    this.scheduled = { video, animation, atMs };
  }

  /** Cancels the blackout. If the picture was already hidden, `video`, the one now on show, fades in so as not to blink. */
  cancel(video: HTMLElement): void {
    if (!this.scheduled) return;
    this.scheduled.animation.cancel();
    if (this.scheduled.atMs <= performance.now()) video.animate({ opacity: [0.002, 1] }, FADE_MS);
    this.scheduled = undefined;
  }
}
