/** Playing a video that has run out would rewind it. */
export function playOn(video: HTMLVideoElement | undefined): void {
  if (!video?.ended) video?.play().catch(() => undefined);
}

/** Holds the video for a vote, once for each choice: whoever then presses Play gets their way. */
export class Hold {
  private key: string | undefined;
  /** Only a video that was paused here is resumed. */
  private paused: HTMLVideoElement | undefined;

  /** Call this on every look while the hold is ordered. Returns whether the video has been set going again. */
  keep(key: string | undefined, video: HTMLVideoElement | undefined): boolean {
    if (key === undefined || !video || video.paused) {
      if (video) this.key = key;
      return false;
    }
    if (key === this.key) return true;
    this.key = key;
    this.paused = video;
    video.pause();
    return false;
  }

  release(): void {
    playOn(this.paused);
    this.paused = this.key = undefined;
  }
}
