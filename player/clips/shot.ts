/** One scene, loaded and waiting to be cut to: its clip, or failing that its still, or failing that a title card. */
import type { Source } from '../../stories/files/source';
import { CLIP_END_MS, silentOriginOf } from '../../stories/twine/timing';
import { createVideo, unload } from '../video/element';
import { giveBack, takeSpare } from '../video/sound-permission';

/** With no file, it stops the music. */
interface MusicFile {
  file?: Source;
  loops: boolean;
}

export interface SceneFiles {
  name: string;
  text: string;
  leadsTo: string[];
  clip?: Source;
  still?: Source;
  sound?: Source;
  music?: MusicFile;
  earlierMusic?: MusicFile;
}

export interface Shot {
  scene: SceneFiles;
  element: HTMLElement;
  /** Absent when nothing moves or sounds. */
  video?: HTMLVideoElement;
  /** The scene's time at the shot's first frame, and after its last. */
  originMs: number;
  endMs: number;
  isCard: boolean;
  /** A file that should have been seen, and cannot be. */
  failed?: Source;
}

const STILL_MS = 4000;
const CARD = { leastMs: 3000, msPerLetter: 65, mostMs: 45_000 };
/** Further than any clip lasts. */
const FAR_SECONDS = 1e6;
/** A clip is entered no nearer its end than this, so that there is a frame to show. */
const LAST_FRAME_MS = 100;
const WAIT_FOR_FRAME_MS = 250;

/** Resolves true on the event, and false on an error. */
const reaches = (video: HTMLVideoElement, type: string, signal: AbortSignal): Promise<boolean> =>
  new Promise((resolve) => {
    video.addEventListener(type, () => resolve(true), { once: true, signal });
    video.addEventListener('error', () => resolve(false), { once: true, signal });
    if (video.error) resolve(false);
  });

export const loads = (image: HTMLImageElement): Promise<boolean> =>
  new Promise((resolve) =>
    Object.assign(image, { onload: () => resolve(true), onerror: () => resolve(false) }),
  );

/** Waits briefly for a frame to be drawn. A hidden tab draws none, so there it does not wait. */
async function untilDrawn(drawn: Promise<unknown>): Promise<void> {
  if (!document.hidden)
    await Promise.race([drawn, new Promise((resolve) => setTimeout(resolve, WAIT_FOR_FRAME_MS))]);
}

async function seek(video: HTMLVideoElement, seconds: number, signal: AbortSignal): Promise<boolean> {
  video.currentTime = seconds;
  return reaches(video, 'seeked', signal);
}

const silentSpanOf = (lengthMs: number): Pick<Shot, 'originMs' | 'endMs'> => ({
  originMs: silentOriginOf(lengthMs),
  endMs: silentOriginOf(lengthMs) + lengthMs,
});

/**
 * A browser's own recordings do not state their length: it is known once their end has been found.
 * That takes an element of its own, because one that has been there may show the last frame first.
 */
async function measuredSeconds(url: string, signal: AbortSignal): Promise<number> {
  const video = createVideo(url);
  signal.addEventListener('abort', () => unload(video));
  if (await reaches(video, 'loadeddata', signal)) await seek(video, FAR_SECONDS, signal);
  const { duration } = video;
  unload(video);
  return duration;
}

/** Brings the clip to this time of its scene. Gives its length, or nothing if it cannot be played. */
async function ready(
  video: HTMLVideoElement,
  atMs: number,
  signal: AbortSignal,
): Promise<number | undefined> {
  const nextFrame = (): Promise<unknown> =>
    new Promise((resolve) => video.requestVideoFrameCallback?.(resolve));
  let drawn = nextFrame();
  if (!(await reaches(video, 'loadeddata', signal))) return undefined;
  const lengthMs =
    1000 * (video.duration < Infinity ? video.duration : await measuredSeconds(video.src, signal));
  if (!Number.isFinite(lengthMs)) return undefined;
  const intoMs = Math.min(atMs - (CLIP_END_MS - lengthMs), lengthMs - LAST_FRAME_MS);
  if (intoMs > 0) {
    drawn = nextFrame();
    if (!(await seek(video, intoMs / 1000, signal))) return undefined;
  }
  // Until its first frame is drawn, the element is black.
  if (video.videoWidth > 0) await untilDrawn(drawn);
  return lengthMs;
}

/** Loads a shot, hidden, onto the stage. `signal` removes it, after which the promise may never settle. */
export async function openShot(
  scene: SceneFiles,
  atMs: number,
  stage: HTMLElement,
  signal: AbortSignal,
): Promise<Shot> {
  function staged<Element extends HTMLElement>(element: Element): Element {
    element.classList.add('shot');
    if (!signal.aborted) stage.append(element);
    signal.addEventListener('abort', () => element.remove());
    return element;
  }

  const { clip, still, text } = scene;
  let sound: Partial<Shot> = {};
  const played = clip ?? scene.sound;
  if (played) {
    const video = staged(createVideo(played.url(), takeSpare()));
    signal.addEventListener('abort', () => {
      unload(video);
      giveBack(video);
    });
    const lengthMs = await ready(video, atMs, signal);
    if (lengthMs !== undefined) {
      const moving = { video, originMs: CLIP_END_MS - lengthMs, endMs: CLIP_END_MS };
      if (clip && video.videoWidth > 0) return { scene, element: video, isCard: false, ...moving };
      // A clip whose picture cannot be decoded may still be heard.
      sound = moving;
    }
  }
  const failed = clip ?? (sound.video ? undefined : scene.sound);
  if (still) {
    const image = staged(Object.assign(new Image(), { src: still.url(), alt: '' }));
    const decodes = await loads(image);
    if (decodes) await untilDrawn(image.decode().catch(() => {}));
    if (decodes) return { scene, element: image, isCard: false, failed, ...silentSpanOf(STILL_MS), ...sound };
  }
  const readingMs = Math.min(CARD.mostMs, Math.max(CARD.leastMs, 1000 + text.length * CARD.msPerLetter));
  const element = staged(document.createElement('div'));
  return { scene, element, isCard: true, failed: failed ?? still, ...silentSpanOf(readingMs), ...sound };
}
