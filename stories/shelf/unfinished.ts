// Finds the files of a title that have not finished downloading, so that nobody votes for a title that will stop.
import { buffered, type Readable } from '../container/bytes';
import { hasHoles, readContainer } from '../container/read';
import { t } from '../words';
import { best } from '../files/best';
import { hasAt } from '../files/foreign';
import { itemsOf, type Identified } from '../files/identify';
import { baseName, isCopyOf, isUnfinishedName } from '../files/names';
import { inBatches, type Source } from '../files/source';
import type { Work } from '../files/work';

const HEAD_BYTES = 64 * 1024;
/** Looking for holes takes dozens of reads, so only a title's largest videos get it. */
const MOST_SEARCHED_FOR_HOLES = 4;
/** Each read of a packed file unpacks it from its start. A cut video shows that in its first headers. */
const PACKED_READ_LIMIT = 2 * 1024 * 1024;
/** Silence in uncompressed sound is a long run of zeros, just like a hole. */
const UNCOMPRESSED_SOUND = /pcm|sowt|twos|in24|in32|fl32|fl64|raw /i;

const startOnly = ({ size, read }: Source): Readable => ({
  size,
  read: (start, end) => (end > PACKED_READ_LIMIT ? Promise.reject(new RangeError()) : read(start, end)),
});

/** In place of a video: nothing, space that was set aside for it, a site's error page, or Git LFS's pointer. */
const isPlaceholder = (head: Uint8Array): boolean =>
  head.every((byte) => byte === 0) || hasAt(head, 0, '<') || hasAt(head, 0, 'version https://git-lfs');

async function isIncompleteVideo(source: Source, looksForHoles: boolean): Promise<boolean> {
  if (source.isIncomplete !== undefined) return source.isIncomplete;
  if (isUnfinishedName(source.path)) return true;
  const file = buffered(source.unpack ? startOnly(source) : source, HEAD_BYTES);
  if (isPlaceholder(await file.read(0, HEAD_BYTES))) return true;
  const container = await readContainer(file);
  if (!container || container.isCutShort) return !!container;
  const mayHoldZeros = container.tracks.some(({ codecId }) => UNCOMPRESSED_SOUND.test(codecId));
  return looksForHoles && !source.unpack && !mayHoldZeros && hasHoles(source);
}

/** The videos that would be played. `named` is the path of the file that the command was given. */
function playedVideos(work: Work, named?: string): Identified[] {
  const videos = itemsOf(work.items, 'video');
  if (work.kind === 'nothing') return [];
  // What lies beside a page that was named may be anyone's download.
  if (work.kind === 'web-story') return named === undefined ? videos : [];
  if (work.kind === 'twine-film') {
    const clips = new Set([...work.film.scenes.values()].map(({ clip }) => clip));
    return videos.filter(({ source }) => clips.has(source.path));
  }
  const main = best(videos, ({ source }) => [source.path === named, source.size]);
  return main ? [videos.find(({ source }) => isCopyOf(source.path, main.source.path)) ?? main] : [];
}

/** The same title, with `isIncomplete` set on each of its videos that would play and is not all there. */
export async function withVideosChecked(work: Work, named?: string): Promise<Work> {
  const videos = playedVideos(work, named).sort((a, b) => b.source.size - a.source.size);
  const largest = new Set(videos.slice(0, MOST_SEARCHED_FOR_HOLES));
  const verdicts = await inBatches(videos, (video) =>
    isIncompleteVideo(video.source, largest.has(video)).catch(() => true),
  );
  const incomplete = new Set(videos.filter((_, at) => verdicts[at]));
  return {
    ...work,
    items: work.items.map((item) => (incomplete.has(item) ? { ...item, isIncomplete: true } : item)),
  };
}

/** One message for each file that a title needs and that is not all there. */
export function unfinishedIn(work: Work): string[] {
  const isNeeded = ({ kind, source }: Identified): boolean =>
    kind === 'video' ||
    (work.kind === 'web-story' && (source.path === work.page.path || isUnfinishedName(source.path)));
  return work.items
    .filter((item) => item.isIncomplete && isNeeded(item))
    .map(({ source }) => t('unfinished', { name: baseName(source.path) }));
}
