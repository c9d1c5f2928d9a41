// Browsers keep the screen on for a playing video, each by a rule of its own:
// - Chromium, if it fills a fifth of the viewport, however transparent.
// - WebKit, if it has a sound track, is not muted and has no `loop` attribute. Sound starts only from a tap.
// - Gecko, if it has a sound track.
import { el, styled } from '../browser/element';

const SOURCES = {
  'video/mp4': new URL('./silence.mp4', import.meta.url),
  'video/webm': new URL('./silence.webm', import.meta.url),
};
const REWIND_AT_SECONDS = 5;

const isWebKit = navigator.vendor.startsWith('Apple') || 'GestureEvent' in window;

function silentVideo(): HTMLVideoElement {
  const sources = Object.entries(SOURCES).map(([type, src]) => Object.assign(el('source'), { type, src }));
  const video = el('video', ...sources) as HTMLVideoElement;
  // Unmuted media takes the audio focus from the guest's own music or call, unless it is said to be ambient.
  Object.assign(video, { muted: !isWebKit, playsInline: true, disableRemotePlayback: true, tabIndex: -1 });
  if ('audioSession' in navigator) Object.assign(navigator.audioSession as object, { type: 'ambient' });
  video.setAttribute('aria-hidden', 'true');
  styled(video, {
    position: 'fixed',
    inset: 0,
    width: '100%',
    height: '100%',
    opacity: 0,
    'pointer-events': 'none',
  });
  video.addEventListener('timeupdate', () => {
    if (video.currentTime > REWIND_AT_SECONDS) video.currentTime = 0;
  });
  return video;
}

/** Reuses one video element, because iOS lets a video play again without a tap only if a tap has started it before. */
export class SilentClip {
  private video: HTMLVideoElement | undefined;

  /** `stopped` is called when the clip stops, also when a call or another app has stopped it. */
  constructor(
    private readonly stopped: () => void,
    private readonly parent?: ParentNode,
  ) {}

  /** Resolves to true if the clip plays. Must be called in the tap's handler itself, not after an `await`. */
  play(): Promise<boolean> {
    const video = (this.video ??= silentVideo());
    video.onpause = this.stopped;
    if (!video.isConnected) (this.parent ?? document.body).append(video);
    if (video.networkState === video.NETWORK_NO_SOURCE) video.load();
    return video.play().then(
      () => true,
      () => false,
    );
  }

  stop(): void {
    if (!this.video) return;
    this.video.onpause = null;
    // Not pause(): WebKit goes on holding the screen for a clip that is paused just after it began.
    this.video.load();
    this.video.remove();
  }
}
