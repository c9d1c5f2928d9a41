import { afterDates, boxAt, boxesIn, contentAt, type Box } from './boxes';
import { ascii, buffered, unsigned, utf8, type Readable } from './bytes';
import type { Container, Track } from './container';
import { cueReaderFor } from './mp4-cues';

const KINDS = new Map<string, Track['kind']>([
  ['vide', 'picture'],
  ['soun', 'sound'],
  ['sbtl', 'subtitles'],
  ['subt', 'subtitles'],
  ['text', 'subtitles'],
]);
/** QuickTime's own numbers for the commonest languages. */
const MACINTOSH_LANGUAGES =
  'en fr de it nl sv es da pt no he ja ar fi el is mt tr hr zh ur hi th ko lt pl hu et lv se fo fa ru zh'.split(
    ' ',
  );
const BUFFER_BYTES = 4096;
const ALL_SAMPLES_FORCED = 0x80;

function languageIn(mediaHeader: Uint8Array): string {
  const packed = unsigned(mediaHeader, mediaHeader[0] === 1 ? 32 : 20, 2);
  if (packed < 0x400) return MACINTOSH_LANGUAGES[packed] ?? '';
  return String.fromCharCode(...[10, 5, 0].map((shift) => 0x60 + ((packed >> shift) & 31)));
}

async function trackOf(file: Readable, movie: Box, trak: Box): Promise<Track | undefined> {
  const content = (path: string): Promise<Uint8Array> => contentAt(file, trak, path);
  const kind = KINDS.get(ascii((await content('mdia/hdlr')).subarray(8, 12)));
  if (!kind) return undefined;
  const header = await content('tkhd');
  const entry = (await content('mdia/minf/stbl/stsd')).subarray(8);
  const codecId = ascii(entry.subarray(4, 8));
  const role = utf8(await content('udta/kind'));
  // A fragmented file lists its samples piece by piece, all along its length.
  const isListed = kind === 'subtitles' && !(await boxAt(file, movie, 'mvex'));
  return {
    id: afterDates(header),
    kind,
    codecId,
    language: utf8((await content('mdia/elng')).subarray(4)) || languageIn(await content('mdia/mdhd')),
    name: utf8(await content('udta/name')),
    isDefault: ((header[3] ?? 0) & 1) === 1,
    isForced: /forced/.test(role) || (codecId === 'tx3g' && ((entry[16] ?? 0) & ALL_SAMPLES_FORCED) !== 0),
    isForHardOfHearing: /caption/.test(role),
    isAside: /commentary|description/.test(role),
    openCues: isListed ? cueReaderFor(codecId, file, movie, trak) : undefined,
  };
}

/** A fragmented file's header counts only the samples before its first fragment. */
async function lengthMsOf(file: Readable, movie?: Box): Promise<number | undefined> {
  if (await boxAt(file, movie, 'mvex')) return undefined;
  const header = await contentAt(file, movie, 'mvhd');
  const ticks = header[0] === 1 ? unsigned(header, 24, 8) : unsigned(header, 16, 4);
  return (ticks * 1000) / afterDates(header) || undefined;
}

export async function readMp4(source: Readable): Promise<Container> {
  const file = buffered(source, BUFFER_BYTES);
  const top = await boxesIn(file, { start: 0, end: file.size });
  const movie = top.find(({ type }) => type === 'moov');
  const tracks: Track[] = [];
  const chapterIds: number[] = [];
  for (const trak of await boxesIn(file, movie)) {
    if (!movie || trak.type !== 'trak') continue;
    const track = await trackOf(file, movie, trak);
    if (track) tracks.push(track);
    chapterIds.push(unsigned(await contentAt(file, trak, 'tref/chap'), 0, 4));
  }
  return {
    format: 'mp4',
    // Chapter titles are stored as a text track.
    tracks: tracks.filter(({ id }) => !chapterIds.includes(id)),
    lengthMs: await lengthMsOf(file, movie),
    isCutShort: !movie || top.some(({ type, isCutShort }) => /^(mdat|moov|moof)$/.test(type) && isCutShort),
  };
}
