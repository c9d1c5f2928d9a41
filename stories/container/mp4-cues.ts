/** An MP4 lists where each subtitle lies, so only those near the time asked for are read. */
import { addCue, type Subtitles } from '../subtitles/cue';
import { loadEntitiesForCues } from '../subtitles/entities';
import { decodeText } from '../text/decode';
import { afterDates, boxesIn, contentAt, type Box } from './boxes';
import { unsigned, utf8, type Readable } from './bytes';
import type { CueReader } from './container';

interface Sample {
  startMs: number;
  endMs: number;
  at: number;
  size: number;
}

/** A film has a few thousand, counting the gaps between its subtitles. */
const MAX_SAMPLES = 200_000;

/** A length, the text, and then styles. */
const timedText = async (bytes: Uint8Array): Promise<string> =>
  decodeText(bytes.subarray(2, 2 + unsigned(bytes, 0, 2))).text;

async function webVtt(bytes: Uint8Array): Promise<string> {
  const sample: Readable = { size: bytes.length, read: async (start, end) => bytes.subarray(start, end) };
  const cues = await boxesIn(sample, { start: 0, end: bytes.length });
  return (await Promise.all(cues.map((cue) => contentAt(sample, cue, 'payl')))).map(utf8).join('\n');
}

const FORMATS = new Map([
  ['tx3g', timedText],
  ['text', timedText],
  ['wvtt', webVtt],
]);

/** A table is a version, a count, and rows of numbers of these widths. */
function rows(table: Uint8Array, ...widths: number[]): number[][] {
  const rowBytes = widths.reduce((sum, width) => sum + width);
  const length = Math.min(unsigned(table, 4, 4), Math.floor((table.length - 8) / rowBytes), MAX_SAMPLES);
  return Array.from({ length }, (_, row) => {
    let at = 8 + row * rowBytes;
    return widths.map((width) => unsigned(table, (at += width) - width, width));
  });
}

/** The edit list may delay a track, and may skip its beginning. */
async function shiftMs(file: Readable, movie: Box, trak: Box, tickMs: number): Promise<number> {
  const movieTickMs = 1000 / afterDates(await contentAt(file, movie, 'mvhd'));
  const list = await contentAt(file, trak, 'edts/elst');
  const width = list[0] === 1 ? 8 : 4;
  let ms = 0;
  for (const [length = 0, from = 0] of rows(list, width, width, 4)) {
    const isEmpty = from >= 256 ** width / 2;
    if (!isEmpty) return ms - from * tickMs;
    ms += length * movieTickMs;
  }
  return ms;
}

async function listSamples(file: Readable, movie: Box, trak: Box): Promise<Sample[]> {
  const table = (name: string): Promise<Uint8Array> => contentAt(file, trak, `mdia/minf/stbl/${name}`);
  const tickMs = 1000 / afterDates(await contentAt(file, trak, 'mdia/mdhd'));
  const sizes = await table('stsz');
  const count = Math.min(unsigned(sizes, 8, 4), MAX_SAMPLES, file.size);
  const lengths: number[] = [];
  for (const [times = 0, ticks = 0] of rows(await table('stts'), 4, 4))
    for (let left = times; left > 0 && lengths.length < count; left--) lengths.push(ticks * tickMs);
  const runs = rows(await table('stsc'), 4, 4, 4);
  const chunks = [...rows(await table('stco'), 4), ...rows(await table('co64'), 8)];

  const samples: Sample[] = [];
  let startMs = await shiftMs(file, movie, trak, tickMs);
  let run = 0;
  for (const [index, [chunkAt = 0]] of chunks.entries()) {
    while ((runs[run + 1]?.[0] ?? Infinity) <= index + 1) run++;
    for (let left = runs[run]?.[1] ?? 0, at = chunkAt; left > 0 && samples.length < count; left--) {
      const size = unsigned(sizes, 4, 4) || unsigned(sizes, 12 + 4 * samples.length, 4);
      const endMs = startMs + (lengths[samples.length] ?? 0);
      samples.push({ startMs, endMs, at, size });
      [startMs, at] = [endMs, at + size];
    }
  }
  return samples;
}

/** Undefined for a track that holds no text that we can read. */
export function cueReaderFor(
  codecId: string,
  file: Readable,
  movie: Box,
  trak: Box,
): (() => CueReader) | undefined {
  const textOf = FORMATS.get(codecId);
  if (!textOf) return undefined;
  return () => {
    let unread: Set<Sample> | undefined;
    // Samples do not overlap, so those of an undamaged file add up to less than its size.
    let bytesLeft = file.size;
    return async (fromMs, toMs) => {
      const found: Subtitles = { cues: [], unreadable: 0 };
      for (const sample of (unread ??= new Set(await listSamples(file, movie, trak)))) {
        const { startMs, endMs, at, size } = sample;
        if (endMs < fromMs || startMs > toMs) continue;
        unread.delete(sample);
        if (at + size > file.size || (bytesLeft -= size) < 0) found.unreadable++;
        else addCue(found, startMs, endMs, await textOf(await file.read(at, at + size)));
      }
      await loadEntitiesForCues(found.cues);
      return found;
    };
  };
}
