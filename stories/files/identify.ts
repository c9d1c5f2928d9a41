// The one rule for telling what a file is, wherever it came from.
import { t } from '../words';
import { ArchiveError } from '../archive/limits';
import { formatOf } from '../container/read';
import { MAX_STORY_BYTES, startsLikeJson } from '../engine/json';
import { NotAStoryError, readStoryFile, type StoryFile } from '../engine/read-file';
import { StoryError } from '../engine/story';
import { looksLikeSubtitles } from '../subtitles/read';
import { decodeText } from '../text/decode';
import type { MediaFile } from '../twine/footage/footage';
import type { TwineFile } from '../twine/reading/passages';
import { isPageName, isTweeName, readTwineFile } from '../twine/reading/read-file';
import { isDirectName, videoPathIn } from './direct';
import { foreignFile, hasAt } from './foreign';
import {
  baseName,
  comparePaths,
  extensionOf,
  finishedName,
  isArchiveName,
  isUnfinishedName,
  kindByName,
  type MediaKind,
} from './names';
import { inBatches, type Source } from './source';
import { isCutPage, natureOf, showsVideo, type PageNature } from './web-story';

export type Identified = {
  source: Source;
  /** It has not finished downloading. A video gets this only from `withVideosChecked`. */
  isIncomplete?: boolean;
} & (
  | { kind: MediaKind | 'archive' }
  | { kind: 'story'; file: StoryFile }
  | { kind: 'twine'; stories: TwineFile[] }
  | { kind: 'page'; nature: PageNature; showsVideo: boolean }
  /** `video` is empty if the file names none. */
  | { kind: 'direct'; video: string }
  /** A `refused` file was meant to be opened. `mayBeTitle` marks one that could be a film or a story, but is unusable. */
  | { kind: 'refused' | 'unrelated'; message: string; mayBeTitle?: boolean }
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
/** Files up to this size are read many at a time. Larger ones take turns, to bound the memory in use. */
const SMALL_BYTES = 1024 * 1024;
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

const isVideoName = (name: string): boolean => kindByName(finishedName(name)) === 'video';

/** Many formats are ZIP archives inside, so one in a folder must also be named like an archive, or have no extension. */
const isArchive = (head: Uint8Array, { path, inFolder }: Source): boolean =>
  isArchiveName(path) ||
  (hasAt(head, 0, 'PK\x03\x04') && (!inFolder || /^(rar|7z|)$/.test(extensionOf(path))));

/** In a folder, a file that cannot be used is only passed over, unless its name says that it is a part of the film. */
function unusable(source: Source, message: string, mayBeTitle: boolean): Identified {
  const isNamedAsPart = isTweeName(source.path) || isArchiveName(source.path);
  const kind = isNamedAsPart || !source.inFolder ? 'refused' : 'unrelated';
  return { kind, source, message, mayBeTitle: mayBeTitle || isNamedAsPart };
}

const megabytes = (bytes: number): number => Math.ceil((bytes / 2 ** 20) * 10) / 10;

const oversize = ({ path, size }: Source): string =>
  t('oversize', { name: baseName(path), size: megabytes(size), limit: megabytes(MAX_STORY_BYTES) });

/** Undefined for a file that is named like Twee and holds none. A page too large to search is judged by its start. */
async function twineOrPage(source: Source, start: string): Promise<Identified | undefined> {
  const isPage = isPageName(source.path);
  if (source.size > MAX_STORY_BYTES)
    return isPage
      ? { kind: 'page', source, nature: natureOf(start), showsVideo: true }
      : unusable(source, oversize(source), true);
  const bytes = await source.read(0, source.size);
  const stories = await readTwineFile(source.path, bytes);
  if (!isPage) return stories.length > 0 ? { kind: 'twine', source, stories } : undefined;
  const { text } = decodeText(bytes, 'windows-1252');
  const isIncomplete = isCutPage(text);
  return stories.length > 0
    ? { kind: 'twine', source, stories, isIncomplete }
    : { kind: 'page', source, nature: natureOf(text), showsVideo: showsVideo(text), isIncomplete };
}

async function inspectText(source: Source, name: string, head: Uint8Array): Promise<Identified> {
  const extension = extensionOf(name);
  // The tests below look at ASCII only, so there is no need to guess a code page.
  const { text } = decodeText(head, 'windows-1252');
  const mayBeTwine =
    isTweeName(name) || isPageName(name) || (/^(txt)?$/.test(extension) && /^\s*::/.test(text));
  const twine = mayBeTwine ? await twineOrPage(source, text) : undefined;
  if (twine) return twine;
  if (isDirectName(name)) return { kind: 'direct', source, video: videoPathIn(decodeText(head).text) ?? '' };
  if (looksLikeSubtitles(text)) return { kind: 'subtitles', source };
  const refusal = subtitleRefusal(name);
  if (refusal && !/^[^[{]*\{\s*"/.test(text)) return { kind: 'refused', source, message: refusal };
  if (startsLikeJson(text) || /^js(on)?$/.test(extension)) {
    // It is not refused, because it may be a web story's data.
    if (source.size > MAX_STORY_BYTES)
      return { kind: 'unrelated', source, message: oversize(source), mayBeTitle: startsLikeJson(text) };
    const bytes = source.size > head.length ? await source.read(0, source.size) : head;
    return { kind: 'story', source, file: readStoryFile(name, bytes) };
  }
  if (isVideoName(name)) return { kind: 'video', source };
  return { kind: 'unrelated', source, message: t('unrelated', { name }) };
}

async function inspect(source: Source, name: string): Promise<Identified> {
  const byName = kindByName(name);
  if ((byName === 'picture' || byName === 'sound') && source.size > 0) return { kind: byName, source };
  const head = await source.read(0, HEAD_BYTES);
  if (formatOf(head) || isTransportStream(head)) return { kind: 'video', source };
  if (isUnfinishedName(name) && !isVideoName(name))
    return { ...unusable(source, t('unfinished', { name }), true), isIncomplete: true };
  const foreign = foreignFile(name, head);
  if (foreign) return unusable(source, foreign.message, foreign.isPacked);
  return isArchive(head, source) ? { kind: 'archive', source } : inspectText(source, name, head);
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
        mayBeTitle: !(error instanceof NotAStoryError),
      };
    const cause = error instanceof Error ? error.message : String(error);
    const matters =
      isVideoName(name) ||
      isTweeName(name) ||
      isArchiveName(name) ||
      /^(json|js|srt|vtt|ass|ssa|ts|)$/.test(extensionOf(name));
    const message = t('unreadable', { name, cause });
    const mayBeTitle = matters ? kindByName(name) !== 'subtitles' : isPageName(name);
    return { kind: matters ? 'refused' : 'unrelated', source, message, mayBeTitle };
  }
}

export async function identifyAll(sources: readonly Source[]): Promise<Identified[]> {
  let turn: Promise<unknown> = Promise.resolve();
  return inBatches(sources, (source) => {
    if (source.size <= SMALL_BYTES) return identify(source);
    const identifying = turn.then(() => identify(source));
    turn = identifying;
    return identifying;
  });
}

const byPath = (a: Identified, b: Identified): number => comparePaths(a.source.path, b.source.path);

/** Like `identifyAll`, but trusts the extensions of footage, since a film may have thousands of clips. */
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
  const isByName = ({ kind, source }: Identified): boolean =>
    !source.isRemote && kind === kindByName(source.path);
  const inspected = await identifyAll(items.filter(isByName).map(({ source }) => source));
  return [...items.filter((item) => !isByName(item)), ...inspected].sort(byPath);
}
