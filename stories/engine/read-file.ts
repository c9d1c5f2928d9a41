import { decodeText } from '../text/decode';
import { MAX_STORY_BYTES, parseStoryJson } from './json';
import { refuseOtherRules } from './quiz';
import { readRules } from './read-rules';
import { readSegmentMap } from './read-segment-map';
import { dig, isFields } from './shape';
import { StoryError, type Rules, type SegmentMap } from './story';

/** What one file holds: a segment map, the moments, or both. */
export interface StoryFile {
  name: string;
  map?: SegmentMap;
  rules?: Rules;
  /** Set when the file is not Unicode, so that its labels were read in a guessed code page. */
  guessedEncoding?: string;
}

/** The file shows no sign of being meant as a story. In a folder, such files are passed over. */
export class NotAStoryError extends StoryError {}

const STORY_KEY = /"(initialSegment|startTimeMs|momentsBySegment|interactiveVideoMoments)"\s*:/;

function unwrapMoments(root: unknown): unknown {
  const videos = dig(root, 'jsonGraph', 'videos') ?? dig(root, 'videos');
  const holders = [...(isFields(videos) ? Object.values(videos) : []), root];
  const wrapped = holders.map((holder) => dig(holder, 'interactiveVideoMoments')).find(Boolean);
  return dig(wrapped, 'value') ?? wrapped ?? (dig(root, 'momentsBySegment') === undefined ? undefined : root);
}

function readContent(text: string): Pick<StoryFile, 'map' | 'rules'> {
  const root = parseStoryJson(text);
  const moments = unwrapMoments(root);
  const isMap = dig(root, 'initialSegment') !== undefined || isFields(dig(root, 'segments'));
  if (!moments && !isMap)
    throw new StoryError('It is not a story file: it has neither "segments" nor "momentsBySegment".');
  refuseOtherRules(moments ?? root);
  return { map: isMap ? readSegmentMap(root) : undefined, rules: moments ? readRules(moments) : undefined };
}

/** Call this with a file's size before reading the file. */
export function refuseOversize(name: string, size: number): void {
  if (size > MAX_STORY_BYTES)
    throw new NotAStoryError(`${name}: It is over 32 MB, too large to be a story file.`);
}

/** Tells the kind of file by its content. Throws a StoryError that names the file and the cause. */
export function readStoryFile(name: string, bytes: Uint8Array): StoryFile {
  refuseOversize(name, bytes.length);
  const { text, guessedEncoding } = decodeText(bytes);
  try {
    return { name, guessedEncoding, ...readContent(text) };
  } catch (error) {
    if (!(error instanceof StoryError)) throw error;
    throw new (STORY_KEY.test(text) ? StoryError : NotAStoryError)(`${name}: ${error.message}`);
  }
}
