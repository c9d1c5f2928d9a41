/** SubStation Alpha (.ass and .ssa), read for its words alone. */
import { MAX_CUE_LETTERS, addCue, type Subtitles } from './cue';
import { msOf } from './time';

const USUAL_FIELDS = 'layer,start,end,style,name,marginl,marginr,marginv,effect,text';
const MOST_FIELDS = 50;

export const isAss = (text: string): boolean =>
  /^[ \t]*(\[Script Info\]|Dialogue:[^,\n]{0,40},\d+:\d)/im.test(text);

/** Drops styling and drawn shapes. What could be taken for a tag is escaped. */
export function assText(text: string): string {
  let isDrawing = false;
  return text
    .slice(0, MAX_CUE_LETTERS)
    .split(/(\{[^{}]*\})/)
    .map((part, index) => {
      if (index % 2 === 0) return isDrawing ? '' : part;
      const scale = /\\p(\d+)/.exec(part)?.[1];
      if (scale) isDrawing = Number(scale) > 0;
      return '';
    })
    .join('')
    .replaceAll('&', '&amp;')
    .replaceAll('<', '&lt;')
    .replaceAll('\\N', '\n')
    .replaceAll('\\n', ' ');
}

/** Where a line's times and words are, by a `Format:` line. The words come last, and may hold commas. */
function formatOf(line: string): { start: number; end: number; words: number } {
  const names = line.split(',', MOST_FIELDS).map((name) => name.trim().toLowerCase());
  return { start: names.indexOf('start'), end: names.indexOf('end'), words: names.length - 1 };
}

export function readAss(lines: string[]): Subtitles {
  const subtitles: Subtitles = { cues: [], unreadable: 0 };
  let format = formatOf(USUAL_FIELDS);
  for (const line of lines) {
    const [, kind = '', rest = ''] = /^(\w+):(.*)/s.exec(line) ?? [];
    if (/^format$/i.test(kind) && /,\s*text$/i.test(rest)) format = formatOf(rest);
    if (!/^dialogue$/i.test(kind)) continue;
    const fields = rest.split(',', format.words + 1);
    const timeAt = (index: number): number => msOf(fields[index]?.trim());
    const wordsStart = fields.slice(0, format.words).reduce((at, field) => at + field.length + 1, 0);
    if (fields.length <= format.words) subtitles.unreadable++;
    else addCue(subtitles, timeAt(format.start), timeAt(format.end), assText(rest.slice(wordsStart)));
  }
  // Outlines and shadows are made by stacking the same words in several layers.
  const distinct = new Map(subtitles.cues.map((cue) => [JSON.stringify(cue), cue]));
  return { ...subtitles, cues: [...distinct.values()] };
}
