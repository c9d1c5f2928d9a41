// A clip in a story's passage. The room may vote while it plays, but nothing is clicked until it has played out.
import { isVisible, within } from '../adapters/dom';

/** A clip whose time has stood still for this long, although it is meant to be playing, cannot play. */
const STALLED_MS = 6000;
const NARROWEST_PX = 120;

/** A silent video that lies behind the text. */
function isBackdrop(video: HTMLVideoElement): boolean {
  if (!video.muted || video.controls) return false;
  return [video, video.parentElement ?? video].some((element) => {
    const { position, zIndex, pointerEvents } = getComputedStyle(element);
    return position !== 'static' && (Number(zIndex) < 0 || pointerEvents === 'none' || position === 'fixed');
  });
}

const isDecorative = (video: HTMLVideoElement): boolean =>
  video.loop ||
  video.offsetWidth < NARROWEST_PX ||
  video.closest('[aria-hidden="true"], [role="presentation"]') !== null ||
  isBackdrop(video);

/** The video that is there to be watched. Of several, that is the one that is playing. */
export function clipIn(roots: HTMLElement[]): HTMLVideoElement | undefined {
  const clips = (within(roots, 'video') as HTMLVideoElement[]).filter(
    (video) => isVisible(video) && !isDecorative(video),
  );
  return clips.find(({ paused }) => !paused) ?? clips.find(({ currentTime }) => currentTime > 0) ?? clips[0];
}

const canPlayOn = (video: HTMLVideoElement | undefined): video is HTMLVideoElement =>
  video !== undefined && video.paused && !video.ended && !video.error && video.currentSrc !== '';

export const isUnstarted = (video: HTMLVideoElement | undefined): video is HTMLVideoElement =>
  canPlayOn(video) && video.currentTime === 0 && video.networkState !== video.NETWORK_NO_SOURCE;

/** Its file is missing, or cannot be decoded. Where `<source>` elements fail, the video itself has no `error`. */
export const isBroken = (video: HTMLVideoElement | undefined): video is HTMLVideoElement =>
  video !== undefined &&
  video.getAttribute('src') !== '' &&
  (video.error !== null || video.networkState === video.NETWORK_NO_SOURCE);

/** Some players stop a clip on its last frames, which is as good as its end. */
export const isStoppedMidway = (video: HTMLVideoElement | undefined): boolean =>
  canPlayOn(video) && video.currentTime > 0 && video.duration - video.currentTime > 1;

type Video = Pick<
  HTMLVideoElement,
  'autoplay' | 'currentSrc' | 'currentTime' | 'duration' | 'ended' | 'error' | 'paused' | 'readyState'
>;

/** Tells whether a video has more to show. */
export class Progress {
  private last: { video: Video; at: string; since: number } | undefined;
  private skipped: { video: Video; source: string } | undefined;

  /** Call this on every look. `isPausedByRoom` if a guest, the host or a vote has paused it, and not the page. */
  isUnderWay(video: Video | undefined, isPausedByRoom: boolean): boolean {
    if (!video || video.ended || video.error || video.duration === Infinity) return false;
    if (this.skipped?.video === video && this.skipped.source === video.currentSrc) return false;
    const at = `${video.currentSrc} ${video.currentTime} ${video.paused}`;
    if (this.last?.video !== video || this.last.at !== at)
      this.last = { video, at, since: performance.now() };
    const isStarting = video.autoplay && video.currentTime === 0 && video.readyState < 4;
    if (video.paused && !isStarting) return isPausedByRoom && video.currentTime > 0;
    return performance.now() - this.last.since < STALLED_MS;
  }

  /** Stops waiting for `video`, and seeks to its end if it can, since the story may be waiting for `ended`. */
  skip(video: Video | undefined): void {
    if (!video) return;
    this.skipped = { video, source: video.currentSrc };
    if (Number.isFinite(video.duration)) video.currentTime = video.duration;
  }

  /** The next clip may be the skipped one again. */
  forgetSkip(): void {
    this.skipped = undefined;
  }
}
