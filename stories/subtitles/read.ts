import { codePagesFor } from '../text/code-pages';
import { decodeText } from '../text/decode';
import { isAss, readAss } from './ass';
import { MAX_LINES, linesOf, type Subtitles } from './cue';
import { loadEntitiesForCues } from './entities';
import { inReadingOrder } from './right-to-left';
import { hasCueTimings, readSrt } from './srt';

export const MAX_SUBTITLE_BYTES = 32 * 1024 * 1024;

export const looksLikeSubtitles = (head: string): boolean => hasCueTimings(head) || isAss(head);

/** Reads SRT, WebVTT or ASS. For a file that is not Unicode, `codePage` replaces the guess, and `path` guides it. */
export async function readSubtitles(bytes: Uint8Array, codePage?: string, path = ''): Promise<Subtitles> {
  const { text, guessedEncoding } = decodeText(bytes, codePage, codePagesFor(path));
  const lines = linesOf(text);
  const asAss = isAss(text) ? readAss(lines) : undefined;
  const { cues, unreadable } = asAss?.cues.length ? asAss : readSrt(lines);
  await loadEntitiesForCues(cues);
  return {
    cues: inReadingOrder(cues.sort((a, b) => a.startMs - b.startMs)),
    guessedEncoding,
    unreadable: unreadable + Number(lines.length === MAX_LINES),
  };
}
