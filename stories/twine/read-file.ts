import { decodeText } from '../text/decode';
import type { TwineFile } from './passages';
import { readPublished } from './read-published';
import { readTwee } from './read-twee';

/** Notepad adds ".txt" to the name that it is given. */
export const isTweeName = (path: string): boolean => /\.(twee[23]?|tw[23]?)(\.txt)?$/i.test(path);
export const isPageName = (path: string): boolean => /\.x?html?$/i.test(path);
export const mayBeTwine = (path: string): boolean =>
  isTweeName(path) || isPageName(path) || /\.txt$/i.test(path);

/** The Twine stories in a file, told by its content. Under another name than Twee's, Twee must start with a passage. */
export function readTwineFile(path: string, bytes: Uint8Array): TwineFile[] {
  const { text: raw, guessedEncoding } = decodeText(bytes);
  // Ctrl-Z is the end-of-file mark that some Windows tools append.
  const text = raw.replace(/\r+\n?/g, '\n').replaceAll('\x1a', '');
  const isTwee = /^\s*::/.test(text) || (isTweeName(path) && !/^\s*<(!doctype|html|tw-)/i.test(text));
  const stories = isTwee ? [readTwee(text)] : /^\s*</.test(text) ? readPublished(text) : [];
  return stories.map((story) => ({ ...story, path, guessedEncoding }));
}
