import { t } from '../../ui/words/player';
import { formatOf } from '../container/read';
import { MAX_STORY_BYTES, startsLikeJson } from '../engine/json';
import { NotAStoryError, readStoryFile, refuseOversize, type StoryFile } from '../engine/read-file';
import { StoryError } from '../engine/story';
import { looksLikeSubtitles } from '../subtitles/read';
import { decodeText } from '../text/decode';
import type { TwineFile } from '../twine/passages';
import { isPageName, isTweeName, readTwineFile } from '../twine/read-file';
import { baseName, extensionOf, isSoundName, kindByName, type MediaKind } from './names';
import type { Source } from './source';

export type Identified = { source: Source } & (
  | { kind: 'video' | 'picture' | 'subtitles' }
  | { kind: 'story'; file: StoryFile }
  | { kind: 'twine'; stories: TwineFile[] }
  | { kind: 'refused' | 'unrelated'; message: string }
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

async function inspect(source: Source, name: string): Promise<Identified> {
  const extension = extensionOf(name);
  if (kindByName(name) === 'picture' && source.size > 0) return { kind: 'picture', source };
  const head = await source.read(0, HEAD_BYTES);
  if ((formatOf(head) || isTransportStream(head)) && !isSoundName(name)) return { kind: 'video', source };

  // The tests below look at ASCII only, so a binary file is spared the guessing of a code page.
  const { text } = decodeText(head, 'windows-1252');
  const isTwine = isTweeName(name) || isPageName(name) || (extension === 'txt' && /^\s*::/.test(text));
  if (isTwine && source.size <= MAX_STORY_BYTES) {
    const stories = readTwineFile(source.path, await source.read(0, source.size));
    if (stories.length > 0) return { kind: 'twine', source, stories };
  }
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
    if (error instanceof StoryError)
      return {
        kind: error instanceof NotAStoryError ? 'unrelated' : 'refused',
        source,
        message: error.message,
      };
    const cause = error instanceof Error ? error.message : String(error);
    const matters =
      isVideoName(name) || isTweeName(name) || /^(json|js|srt|vtt|ass|ssa|ts|)$/.test(extensionOf(name));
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

/**
 * Says what the files of one batch are, and whether they make or add to a Twine film. The footage of such a film
 * goes by its names, since there may be hundreds of clips. `named` is the file that the command was given.
 */
export async function identifyBatch(
  sources: readonly Source[],
  wasTwine: boolean,
  named?: string,
): Promise<{ found: Identified[]; isTwine: boolean }> {
  const kindOf = ({ path, size }: Source): MediaKind | undefined => (size > 0 ? kindByName(path) : undefined);
  const media = sources.filter(kindOf);
  const others = await identifyAll(sources.filter((source) => !kindOf(source)));
  const twine = others.filter(({ kind }) => kind === 'twine');
  const halves = others.flatMap((item) => (item.kind === 'story' ? [item.file] : []));
  const hasWholeStory = halves.some(({ map }) => map) && halves.some(({ rules }) => rules);
  const isTwine =
    twine.length === 0
      ? wasTwine && halves.length === 0
      : named === undefined
        ? !hasWholeStory
        : twine.some(({ source }) => source.path === named);
  const footage = isTwine
    ? media.map((source): Identified => ({ kind: kindOf(source) ?? 'video', source }))
    : await identifyAll(media);
  return {
    isTwine,
    found: [...others, ...footage].sort((a, b) => a.source.path.localeCompare(b.source.path)),
  };
}
