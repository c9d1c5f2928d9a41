import { t } from '../words';
import { ArchiveError } from '../archive/limits';
import { formatOf } from '../container/read';
import { MAX_STORY_BYTES, startsLikeJson } from '../engine/json';
import { NotAStoryError, readStoryFile, refuseOversize, type StoryFile } from '../engine/read-file';
import { StoryError } from '../engine/story';
import { looksLikeSubtitles } from '../subtitles/read';
import { decodeText } from '../text/decode';
import type { MediaFile } from '../twine/footage';
import type { TwineFile } from '../twine/passages';
import { isPageName, isTweeName, readTwineFile } from '../twine/read-file';
import { isDirectName, videoPathIn } from './direct';
import { baseName, extensionOf, isArchiveName, kindByName, type MediaKind } from './names';
import type { Source } from './source';
import { natureOf, type PageNature } from './web-story';

export type Identified = { source: Source } & (
  | { kind: MediaKind | 'archive' }
  | { kind: 'story'; file: StoryFile }
  | { kind: 'twine'; stories: TwineFile[] }
  | { kind: 'page'; nature: PageNature }
  /** `video` is empty if the file names none. */
  | { kind: 'direct'; video: string }
  | { kind: 'refused' | 'unrelated'; message: string }
);

type Kind = Identified['kind'];

export const itemsOf = <Wanted extends Kind>(
  items: readonly Identified[],
  ...kinds: Wanted[]
): (Identified & { kind: Wanted })[] =>
  items.filter((item): item is Identified & { kind: Wanted } => (kinds as Kind[]).includes(item.kind));

export const mediaAmong = (items: readonly Identified[]): MediaFile[] =>
  itemsOf(items, 'video', 'picture', 'sound', 'subtitles').map(
    ({ kind, source: { path, size, modifiedMs } }) => ({ kind, path, size, modifiedMs }),
  );

const HEAD_BYTES = 8192;
const AT_ONCE = 32;
/** What browsers and download managers add to a name until the file is whole. */
const UNFINISHED = /\.(part|partial|crdownload|download|!qb|!ut)$/i;
const PICTURE_SUBTITLES = /^(sup|idx|sub)$/;
const OTHER_SUBTITLES = /^(smi|sami|ttml|dfxp|sbv|stl)$/;

function subtitleRefusal(name: string): string | undefined {
  const extension = extensionOf(name);
  if (PICTURE_SUBTITLES.test(extension)) return t('pictureSubtitles', { name, extension });
  if (OTHER_SUBTITLES.test(extension)) return t('otherSubtitles', { name, extension });
  return kindByName(name) === 'subtitles' ? t('noTimings', { name }) : undefined;
}

/** A transport stream's packets each start with the letter G. Its usual extension is also TypeScript's. */
const isTransportStream = (head: Uint8Array): boolean =>
  [0, 1, 2, 3].every((packet) => head[packet * 188] === 0x47) && head.includes(0);

const isVideoName = (name: string): boolean => kindByName(name.replace(UNFINISHED, '')) === 'video';

/** Office documents and e-books are ZIP archives too, so one in a folder must also be named like an archive. */
const isArchive = (head: Uint8Array, { path, inFolder }: Source): boolean =>
  isArchiveName(path) || (!inFolder && String.fromCharCode(...head.subarray(0, 4)) === 'PK\x03\x04');

async function inspect(source: Source, name: string): Promise<Identified> {
  const extension = extensionOf(name);
  const byName = kindByName(name);
  if ((byName === 'picture' || byName === 'sound') && source.size > 0) return { kind: byName, source };
  const head = await source.read(0, HEAD_BYTES);
  if (formatOf(head) || isTransportStream(head)) return { kind: 'video', source };
  if (isArchive(head, source)) return { kind: 'archive', source };

  // The tests below look at ASCII only, so a binary file is spared the guessing of a code page.
  const { text } = decodeText(head, 'windows-1252');
  const isTwine = isTweeName(name) || isPageName(name) || (extension === 'txt' && /^\s*::/.test(text));
  const whole = isTwine && source.size <= MAX_STORY_BYTES ? await source.read(0, source.size) : undefined;
  const stories = whole ? await readTwineFile(source.path, whole) : [];
  if (stories.length > 0) return { kind: 'twine', source, stories };
  if (isPageName(name))
    return { kind: 'page', source, nature: natureOf(whole ? decodeText(whole, 'windows-1252').text : text) };
  if (isDirectName(name)) return { kind: 'direct', source, video: videoPathIn(decodeText(head).text) ?? '' };
  if (looksLikeSubtitles(text)) return { kind: 'subtitles', source };
  const refusal = subtitleRefusal(name);
  if (refusal && !/^[^[{]*\{\s*"/.test(text)) return { kind: 'refused', source, message: refusal };
  if (startsLikeJson(text) || /^js(on)?$/.test(extension)) {
    refuseOversize(name, source.size);
    return { kind: 'story', source, file: readStoryFile(name, await source.read(0, source.size)) };
  }
  if (isVideoName(name)) return { kind: 'video', source };
  return { kind: 'unrelated', source, message: t('unrelated', { name }) };
}

/** Says what a file is, going by its content wherever a name could mislead. */
async function identify(source: Source): Promise<Identified> {
  const name = baseName(source.path);
  try {
    return await inspect(source, name);
  } catch (error) {
    if (error instanceof ArchiveError) throw error;
    if (error instanceof StoryError)
      return {
        kind: error instanceof NotAStoryError ? 'unrelated' : 'refused',
        source,
        message: error.message,
      };
    const cause = error instanceof Error ? error.message : String(error);
    const matters =
      isVideoName(name) ||
      isTweeName(name) ||
      isArchiveName(name) ||
      /^(json|js|srt|vtt|ass|ssa|ts|)$/.test(extensionOf(name));
    return { kind: matters ? 'refused' : 'unrelated', source, message: t('unreadable', { name, cause }) };
  }
}

/** A few at a time: a folder may hold more files than a browser will open at once. */
export async function identifyAll(sources: readonly Source[]): Promise<Identified[]> {
  const found: Identified[] = [];
  for (let start = 0; start < sources.length; start += AT_ONCE)
    found.push(...(await Promise.all(sources.slice(start, start + AT_ONCE).map(identify))));
  return found;
}

const byPath = (a: Identified, b: Identified): number => a.source.path.localeCompare(b.source.path);

/** The same, but footage goes by its names, since a film may have thousands of clips. */
export async function identifyByName(sources: readonly Source[]): Promise<Identified[]> {
  const footage = sources.flatMap((source) => {
    const kind = kindByName(source.path);
    return kind && !source.isUnreadable ? [{ kind, source }] : [];
  });
  const known = new Set(footage.map(({ source }) => source));
  const others = await identifyAll(sources.filter((source) => !known.has(source)));
  return [...others, ...footage].sort(byPath);
}

/** Looks inside the footage too. A film in one video has few files, and a wrong name must not mislead there. */
export async function withFootageInspected(items: readonly Identified[]): Promise<Identified[]> {
  const isByName = ({ kind, source }: Identified): boolean => kind === kindByName(source.path);
  const inspected = await identifyAll(items.filter(isByName).map(({ source }) => source));
  return [...items.filter((item) => !isByName(item)), ...inspected].sort(byPath);
}
