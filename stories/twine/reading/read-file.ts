import { loadEntitiesFor } from '../../subtitles/entities';
import { decodeText } from '../../text/decode';
import type { TwineContent, TwineFile } from './passages';
import { readTwee } from './read-twee';

/** Notepad adds ".txt" to the name that it is given. */
export const isTweeName = (path: string): boolean => /\.(twee[23]?|tw[23]?)(\.txt)?$/i.test(path);
export const isPageName = (path: string): boolean => /\.x?html?$/i.test(path);

async function storiesIn(text: string, path: string): Promise<TwineContent[]> {
  const isTwee = /^\s*::/.test(text) || (isTweeName(path) && !/^\s*<(!doctype|html|tw-)/i.test(text));
  if (isTwee) return [readTwee(text)];
  if (!/^\s*</.test(text) || !/<tw-storydata|\stiddler/i.test(text)) return [];
  const { readPublished } = await import(/* webpackChunkName: "published" */ './read-published');
  return readPublished(text);
}

/** Reads the Twine stories in a file. A file that is not named like Twee counts as Twee if it starts with a passage. */
export async function readTwineFile(path: string, bytes: Uint8Array): Promise<TwineFile[]> {
  const { text: raw, guessedEncoding } = decodeText(bytes);
  // Ctrl-Z is the end-of-file mark that some Windows tools append.
  const text = raw.replace(/\r+\n?/g, '\n').replaceAll('\x1a', '');
  const stories = await storiesIn(text, path);
  if (stories.length > 0) await loadEntitiesFor(text);
  return stories.map((story) => ({ ...story, path, guessedEncoding }));
}
