import { SilentClip } from './clip';
import { trustsWakeLock } from './wake-lock';

/** Keeps the screen on: by the wake lock where that is granted and works, and otherwise, once tapped, by a silent clip. */
export class ScreenHold {
  private wanted = false;
  private lock: WakeLockSentinel | undefined;
  private asking = false;
  /** There is no wake lock over plain HTTP, and WebKit grants one only in a tap. */
  private refused = !('wakeLock' in navigator);
  private readonly trustsLock = trustsWakeLock(navigator);
  private readonly clip: SilentClip;

  /**
   * `needsTap` is called with true while only a tap can keep the screen on. The clip goes into `parent`, or the
   * body.
   */
  constructor(
    private readonly needsTap: (needs: boolean) => void,
    parent?: ParentNode,
  ) {
    this.clip = new SilentClip(() => needsTap(true), parent);
  }

  take(tapped: boolean): void {
    this.wanted = true;
    if (this.isHeldByLock) return;
    if ((this.refused || !this.trustsLock) && tapped) void this.playClip();
    if ('wakeLock' in navigator && !this.asking && !this.hasLock) void this.ask(tapped);
  }

  release(): void {
    this.wanted = false;
    this.clip.stop();
    void this.lock?.release();
    this.lock = undefined;
  }

  private get hasLock(): boolean {
    return this.lock?.released === false;
  }

  private get isHeldByLock(): boolean {
    return this.hasLock && this.trustsLock;
  }

  private async ask(tapped: boolean): Promise<void> {
    this.asking = true;
    const lock = await navigator.wakeLock.request('screen').catch(() => undefined);
    this.asking = false;
    this.lock = lock;
    this.refused = !lock;
    if (!this.wanted) return this.release();
    if (!lock) return tapped ? this.playClip() : undefined;
    if (!this.trustsLock) return;
    this.clip.stop();
    this.needsTap(false);
    // A phone that is saving power may take the lock back.
    lock.addEventListener('release', () => {
      if (this.lock !== lock || document.hidden) return;
      this.refused = true;
      void this.playClip();
    });
  }

  private async playClip(): Promise<void> {
    const playing = await this.clip.play();
    if (this.wanted) this.needsTap(!playing && !this.isHeldByLock);
  }
}
