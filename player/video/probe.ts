import type { Container, Track } from '../../stories/container/container';
import { hasHoles, readContainer } from '../../stories/container/read';
import type { Source } from '../../stories/files/source';
import { lendsDecoders } from '../sound/lent-decoders';
import { soundTracks, type SoundTrack } from '../sound/tracks';
import { codecOf, isKnown } from './codecs';
import { createVideo, unload } from './element';

export interface Probe {
  opens: boolean;
  durationMs: number;
  /** Set when it cannot be decoded here: the codec's name, or the empty string when unknown. */
  badPicture?: string;
  badSound?: string;
  /** No sound was decoded, though the file may have some. */
  maybeSilent: boolean;
  /** Part of the file has not been downloaded. */
  isIncomplete?: boolean;
  /** Its server does not answer requests for byte ranges. */
  cannotJump?: boolean;
  /** Absent when the file cannot be read, or is in another format. */
  container?: Container;
  sounds?: SoundTrack[];
}

type Video = HTMLVideoElement & { webkitAudioDecodedByteCount?: number; mozHasAudio?: boolean };

/** A server that has sent no picture in this time is given up on. */
const PATIENCE_MS = 30_000;
const TAIL_SECONDS = 3;
const TAIL_PATIENCE_MS = 3000;

/** Resolves true on the event, and false on an error or a timeout. */
function reaches(video: Video, type: string, patienceMs: number): Promise<boolean> {
  return new Promise((resolve) => {
    video.addEventListener(type, () => resolve(true), { once: true });
    video.onerror = () => resolve(false);
    // A tab that was opened in the background loads no video until it is shown.
    const wait = (): unknown => setTimeout(() => (document.hidden ? wait() : resolve(false)), patienceMs);
    wait();
  });
}

/** Detects a truncated file whose bytes cannot be read: a seek into its missing part ends the video at once. */
async function lacksItsEnd(video: Video): Promise<boolean> {
  if (!(video.duration > 2 * TAIL_SECONDS && video.duration < Infinity)) return false;
  video.currentTime = video.duration - TAIL_SECONDS;
  const arrived = await reaches(video, 'seeked', TAIL_PATIENCE_MS);
  await new Promise((resolve) => setTimeout(resolve, 100));
  return arrived ? video.ended : !!video.error;
}

async function isIncomplete(source: Source, { isCutShort, tracks }: Container): Promise<boolean> {
  // Silence in uncompressed sound is a long run of zeros too.
  const mayHoldZeros = tracks.some((track) => codecOf(track).name === 'PCM');
  return isCutShort || (!mayHoldZeros && !source.isRemote && (await hasHoles(source).catch(() => false)));
}

/** Opens a video to find out whether this browser can play all of it. */
export async function probeVideo(source: Source): Promise<Probe> {
  await source.prepare?.().catch(() => undefined);
  const video: Video = Object.assign(createVideo(source.url()), { muted: true });
  const opening = reaches(video, 'loadeddata', PATIENCE_MS);
  const [opens, container] = await Promise.all([opening, readContainer(source)]);

  const plays = (track: Track): boolean => video.canPlayType(codecOf(track).type) !== '';
  const picture = container?.tracks.find(({ kind }) => kind === 'picture');
  const sounds = soundTracks(container?.tracks ?? [], { plays, lendsDecoders: lendsDecoders() });
  const isHeard = video.webkitAudioDecodedByteCount !== 0 && video.mozHasAudio !== false;
  const isSeen = opens ? video.videoWidth > 0 : !picture || plays(picture);
  const cannotJump = opens && (video.seekable.length === 0 || video.seekable.end(0) === 0);
  const probe: Probe = {
    opens,
    durationMs: video.duration * 1000 || Infinity,
    badPicture: isSeen ? undefined : picture ? codecOf(picture).name : '',
    badSound: sounds.some(({ playedBy }) => playedBy) ? undefined : sounds[0]?.codecName,
    maybeSilent: opens && !isHeard && (!container || sounds.some(({ playedBy }) => playedBy === 'browser')),
    isIncomplete: container
      ? await isIncomplete(source, container)
      : opens && !cannotJump && (await lacksItsEnd(video)),
    cannotJump,
    container,
    sounds,
  };
  unload(video);
  return probe;
}

/** What a video's headers say, without opening it. Whatever they leave unknown is taken to be fine. */
export async function probeHeaders(source?: Source): Promise<Probe> {
  const container = source && (await readContainer(source));
  const picture = container?.tracks.find(({ kind }) => kind === 'picture');
  const codec = picture && isKnown(picture) ? codecOf(picture) : undefined;
  const isSeen = !codec || document.createElement('video').canPlayType(codec.type) !== '';
  return {
    opens: true,
    durationMs: Infinity,
    badPicture: isSeen ? undefined : codec.name,
    maybeSilent: false,
    isIncomplete: container?.isCutShort,
  };
}

const probes = new WeakMap<Source, Promise<Probe>>();

/** Like `probeVideo`, but each video is probed only once. */
export function probeOf(video: Source): Promise<Probe> {
  const probing = probes.get(video) ?? probeVideo(video);
  probes.set(video, probing);
  return probing;
}
