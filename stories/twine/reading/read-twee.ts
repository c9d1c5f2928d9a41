import { dig } from '../../engine/shape';
import { MAX_SEGMENTS } from '../../engine/story';
import { MAX_NAME_LETTERS, MAX_PASSAGE_LETTERS } from '../limits';
import { tagsIn, textOf, type Passage, type TwineContent } from './passages';

/** A name, in which a backslash escapes the next sign, even a space at its end, and then perhaps tags. Metadata may follow. */
const HEADER = /^((?:\\.|[^\\[{])*)(?:\[((?:\\.|[^\\\]])*)\])?/;
const TRIMMED = /^\s*((?:\s*(?:\\.|[^\\\s]))*)/;

/** Room for the longest name with every sign escaped, and for its tags. */
const LONGEST_HEADER = 4 * MAX_NAME_LETTERS;

const unescaped = (text: string): string => text.replace(/\\(.)/g, '$1');

function passageOf(block: string): Passage {
  const [header = ''] = block.split('\n', 1);
  const [, name = '', tags] = HEADER.exec(header.slice(0, LONGEST_HEADER)) ?? [];
  return {
    name: unescaped(TRIMMED.exec(name)?.[1] ?? ''),
    tags: tagsIn(tags).map(unescaped),
    text: block
      .slice(header.length + 1)
      .replace(/^\\::/gm, '::')
      .trim(),
  };
}

function readData(json = '{}'): Pick<TwineContent, 'start' | 'format' | 'faults'> {
  if (json.length > MAX_PASSAGE_LETTERS)
    return { faults: ['Passage "StoryData" is longer than 100,000 letters.'] };
  try {
    const data: unknown = JSON.parse(json || '{}');
    const [start, format] = ['start', 'format']
      .map((key) => dig(data, key))
      .map((value) => (typeof value === 'string' && value ? value : undefined));
    return { start, format: format?.toLowerCase(), faults: [] };
  } catch {
    return { faults: ['Passage "StoryData" is not valid JSON, so the first passage is not known.'] };
  }
}

/** Reads Twee 3. It stops at the first passage over the limit, which is enough for the story to be refused. */
export function readTwee(text: string): TwineContent {
  // Files that were joined have a byte-order mark before each part.
  const passages = text
    .split(/^\ufeff?::/m, MAX_SEGMENTS + 2)
    .slice(1)
    .map(passageOf);
  const data = readData(textOf(passages, 'StoryData'));
  if (passages.some(({ name }) => name === '')) data.faults.push('A passage has no name after its "::".');
  return { ...data, isPublished: false, title: textOf(passages, 'StoryTitle'), passages };
}
