import { t } from '../../ui/words/player';
import { formatOf } from '../container/read';
import { startsLikeJson } from '../engine/json';
import { NotAStoryError, readStoryFile, refuseOversize, type StoryFile } from '../engine/read-file';
import { StoryError } from '../engine/story';
import { looksLikeSubtitles } from '../subtitles/read';
import { decodeText } from '../text/decode';
import { baseName, extensionOf, isSoundName, kindByName } from './names';
import type { Source } from './source';

export type Identified = { source: Source } & (
  | { kind: 'video' | 'picture' | 'subtitles' }
  | { kind: 'story'; file: StoryFile }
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
    const matters = isVideoName(name) || /^(json|js|srt|vtt|ass|ssa|ts|)$/.test(extensionOf(name));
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
