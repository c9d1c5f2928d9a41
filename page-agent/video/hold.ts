import type { Playback } from './playback';

/** Pauses the video for a vote, once for each choice. If somebody then presses Play, it is not paused again. */
export class Hold {
  private key: string | undefined;

  constructor(private readonly playback: Playback) {}

  /** Call this on every look while the hold is ordered. Returns whether the video has been set going again. */
  keep(key: string | undefined, video: HTMLVideoElement | undefined): boolean {
    if (key === undefined || !video || video.paused) {
      if (video) this.key = key;
      return false;
    }
    if (key === this.key) return true;
    this.key = key;
    this.playback.stopFor('hold', video);
    return false;
  }

  release(): void {
    this.key = undefined;
    this.playback.release('hold');
  }
}
