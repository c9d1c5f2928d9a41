import { dig } from '../engine/shape';
import { tagsIn, textOf, type Passage, type TwineContent } from './passages';

/** A name, in which a backslash escapes the next sign, even a space at its end, and then perhaps tags. Metadata may follow. */
const HEADER = /^((?:\\.|[^\\[{])*)(?:\[((?:\\.|[^\\\]])*)\])?/;
const TRIMMED = /^\s*((?:\s*(?:\\.|[^\\\s]))*)/;

const unescaped = (text: string): string => text.replace(/\\(.)/g, '$1');

function passageOf(block: string): Passage {
  const [header = '', ...lines] = block.split('\n');
  const [, name = '', tags] = HEADER.exec(header) ?? [];
  return {
    name: unescaped(TRIMMED.exec(name)?.[1] ?? ''),
    tags: tagsIn(tags).map(unescaped),
    text: lines.join('\n').replace(/^\\::/gm, '::').trim(),
  };
}

function readData(json = '{}'): Pick<TwineContent, 'start' | 'format' | 'faults'> {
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

/** Reads Twee 3. */
export function readTwee(text: string): TwineContent {
  // Files that were joined have a byte-order mark before each part.
  const passages = text
    .split(/^\ufeff?::/m)
    .slice(1)
    .map(passageOf);
  const data = readData(textOf(passages, 'StoryData'));
  if (passages.some(({ name }) => name === '')) data.faults.push('A passage has no name after its "::".');
  return { ...data, isPublished: false, title: textOf(passages, 'StoryTitle'), passages };
}
