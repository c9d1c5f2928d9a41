/** Helpers for <video> elements, shared by both decks. */
import { crossOriginOf } from '../links/anonymous';

/** The events after which its clock may have jumped, started or stopped. */
export const CLOCK_EVENTS = [
  'play',
  'playing',
  'pause',
  'waiting',
  'seeking',
  'seeked',
  'canplay',
  'ratechange',
  'ended',
];

export function createVideo(url: string, video = document.createElement('video')): HTMLVideoElement {
  video.crossOrigin = crossOriginOf(url);
  Object.assign(video, { preload: 'auto', playsInline: true, disablePictureInPicture: true, src: url });
  video.ariaHidden = 'true';
  return video;
}

/** How fast its time passes now: 0 while it is paused or waits for data. */
export const speedOf = ({ paused, seeking, readyState, playbackRate }: HTMLVideoElement): number =>
  paused || seeking || readyState < HTMLMediaElement.HAVE_FUTURE_DATA ? 0 : playbackRate;

/** `onSoundRefused` is called when the browser would play it only without sound. */
export function play(video: HTMLVideoElement, onSoundRefused: () => void): void {
  video.play().catch((error: Error) => {
    // Other refusals mean that a pause came first, or are reported by the element's error event.
    if (error.name === 'NotAllowedError' && !video.muted) onSoundRefused();
  });
}

/** Frees its decoder and its buffers at once. */
export function unload(video: HTMLVideoElement): void {
  video.remove();
  video.removeAttribute('src');
  video.load();
}

/** Makes it inaudible. At volume 0 Chrome would switch the video's clock, and the picture would jump a frame. */
export function hush(video: HTMLVideoElement): void {
  video.volume *= 0.0001;
}
