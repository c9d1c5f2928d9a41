import { buffered, utf8, type Readable } from './bytes';
import type { Container, Track } from './container';
import { ID, child, children, elementAt, floatIn, numberIn } from './ebml';
import { cueReaderFor, type Layout } from './matroska-cues';

const KINDS: Record<number, Track['kind']> = { 1: 'picture', 2: 'sound', 17: 'subtitles' };
const HEAD_BYTES = 64 * 1024;
const MAX_ELEMENTS_BEFORE_FRAMES = 256;
const MAX_TRACKS = 256;
/** A seek head may list every cluster. */
const MAX_SEEKS = 100_000;
const DEFAULT_TICK_NS = 1_000_000;

function trackOf(entry: Uint8Array, layout: Layout): Track[] {
  const kind = KINDS[numberIn(entry, ID.trackType) ?? 0];
  if (!kind || numberIn(entry, ID.flagEnabled) === 0) return [];
  const text = (id: number): string => utf8(child(entry, id) ?? new Uint8Array());
  const flag = (id: number): boolean => numberIn(entry, id) === 1;
  const track: Track = {
    id: numberIn(entry, ID.trackNumber) ?? 0,
    kind,
    codecId: text(ID.codecId),
    // The format says that a track which names no language is in English.
    language: text(ID.languageTag) || text(ID.language) || 'eng',
    name: text(ID.name),
    isDefault: numberIn(entry, ID.flagDefault) !== 0,
    isForced: flag(ID.flagForced),
    isForHardOfHearing: flag(ID.flagHearingImpaired),
    isAside: flag(ID.flagCommentary) || flag(ID.flagVisualImpaired),
  };
  return [{ ...track, openCues: cueReaderFor(track, entry, layout) }];
}

export async function readMatroska(source: Readable): Promise<Container> {
  const file = buffered(source, HEAD_BYTES);
  let segment = await elementAt(file, 0);
  for (let count = 0; segment && segment.id !== ID.segment && count < MAX_ELEMENTS_BEFORE_FRAMES; count++)
    segment = await elementAt(file, segment.end);
  if (segment?.id !== ID.segment) return { format: 'matroska', tracks: [], isCutShort: true };

  // Each part either comes before the frames, or is pointed to from there.
  const places = new Map<number, number>();
  const base = segment.start;
  async function valueOf(id: number): Promise<Uint8Array | undefined> {
    const element = await elementAt(file, places.get(id) ?? file.size);
    return element?.id === id ? file.read(element.start, element.end) : undefined;
  }
  async function followSeekHead(): Promise<void> {
    for (const seek of children(await valueOf(ID.seekHead), ID.seek, MAX_SEEKS)) {
      const id = numberIn(seek, ID.seekId) ?? 0;
      if (id !== ID.cluster) places.set(id, base + (numberIn(seek, ID.seekPosition) ?? 0));
    }
  }
  for (let at = base, count = 0; !places.has(ID.cluster) && count < MAX_ELEMENTS_BEFORE_FRAMES; count++) {
    const element = await elementAt(file, at);
    if (!element) break;
    places.set(element.id, at);
    if (element.id === ID.seekHead) await followSeekHead();
    at = element.end;
  }
  await followSeekHead();

  const info = await valueOf(ID.info);
  const layout: Layout = {
    file: source,
    base,
    firstCluster: places.get(ID.cluster) ?? source.size,
    tickMs: (numberIn(info, ID.timestampScale) ?? DEFAULT_TICK_NS) / 1e6,
    readIndex: () => valueOf(ID.cues),
  };
  return {
    format: 'matroska',
    tracks: children(await valueOf(ID.tracks), ID.trackEntry, MAX_TRACKS).flatMap((entry) =>
      trackOf(entry, layout),
    ),
    lengthMs: (floatIn(info, ID.duration) ?? 0) * layout.tickMs || undefined,
    isCutShort: segment.end !== Infinity && segment.end > source.size,
  };
}
