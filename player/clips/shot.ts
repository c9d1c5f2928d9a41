/** One scene, loaded and waiting to be cut to: its clip, or failing that its still, or failing that a title card. */
import type { Source } from '../../stories/files/source';
import { playedPart, type Trim } from '../../stories/twine/marks/seconds';
import { silentSpanOf, spanOf, type Pace, type Span } from '../../stories/twine/timing';
import { crossOriginOf } from '../links/anonymous';
import { createVideo, unload } from '../video/element';
import { giveBack, takeSpare } from '../video/sound-permission';

/** With no file, it stops the music. */
interface MusicFile {
  file?: Source;
  loops: boolean;
}

export interface SceneFiles extends Pace {
  name: string;
  leadsTo: string[];
  clip?: Source;
  trim?: Trim;
  loops?: boolean;
  still?: Source;
  sound?: Source;
  music?: MusicFile;
  earlierMusic?: MusicFile;
}

export interface Shot extends Span {
  scene: SceneFiles;
  element: HTMLElement;
  /** Absent when nothing moves or sounds. */
  video?: HTMLVideoElement;
  /** The part of the video's file that plays. It has a `toMs` only if the file goes on after that. */
  part?: Trim;
  isCard: boolean;
  /** A file that should have been seen, and cannot be. */
  failed?: Source;
}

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

export function imageOf(still: Source): HTMLImageElement {
  const src = still.url();
  return Object.assign(new Image(), { crossOrigin: crossOriginOf(src), src, alt: '' });
}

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

/** Brings the clip to this time of its scene. Gives its place in the scene, or nothing if it cannot be played. */
async function ready(
  video: HTMLVideoElement,
  scene: SceneFiles,
  atMs: number,
  signal: AbortSignal,
): Promise<Pick<Shot, 'originMs' | 'endMs' | 'part'> | undefined> {
  const nextFrame = (): Promise<unknown> =>
    new Promise((resolve) => video.requestVideoFrameCallback?.(resolve));
  let drawn = nextFrame();
  if (!(await reaches(video, 'loadeddata', signal))) return undefined;
  const lengthMs =
    1000 * (video.duration < Infinity ? video.duration : await measuredSeconds(video.src, signal));
  if (!Number.isFinite(lengthMs)) return undefined;
  const { fromMs, toMs } = playedPart(scene.trim, lengthMs);
  const span = spanOf(scene, toMs - fromMs);
  const intoMs = Math.max(fromMs, Math.min(fromMs + atMs - span.originMs, toMs - LAST_FRAME_MS));
  if (intoMs > 0) {
    drawn = nextFrame();
    if (!(await seek(video, intoMs / 1000, signal))) return undefined;
  }
  // Until its first frame is drawn, the element is black.
  if (video.videoWidth > 0) await untilDrawn(drawn);
  return { ...span, part: { fromMs, toMs: toMs < lengthMs ? toMs : undefined } };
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

  const { clip, still, beats } = scene;
  let sound: Partial<Shot> = {};
  const played = clip ?? scene.sound;
  // A download that fails is named when the video then fails too.
  await played?.prepare?.().catch(() => {});
  if (played && !signal.aborted) {
    const video = staged(createVideo(played.url(), takeSpare()));
    signal.addEventListener('abort', () => {
      unload(video);
      giveBack(video);
    });
    const placed = await ready(video, scene, atMs, signal);
    if (placed) {
      const moving = { video, ...placed };
      if (clip && video.videoWidth > 0) return { scene, element: video, isCard: false, ...moving };
      // A clip whose picture cannot be decoded may still be heard.
      sound = moving;
    }
  }
  const failed = clip ?? (sound.video ? undefined : scene.sound);
  if (still) {
    const image = staged(imageOf(still));
    const decodes = await loads(image);
    if (decodes) await untilDrawn(image.decode().catch(() => {}));
    if (decodes)
      return { scene, element: image, isCard: false, failed, ...silentSpanOf(scene, false), ...sound };
  }
  const isCard = beats.length === 0;
  const element = staged(document.createElement('div'));
  return { scene, element, isCard, failed: failed ?? still, ...silentSpanOf(scene, isCard), ...sound };
}
