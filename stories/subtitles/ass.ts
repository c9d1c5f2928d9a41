/** SubStation Alpha (.ass and .ssa), read for its words alone. */
import { addCue, type Subtitles } from './cue';
import { msOf } from './time';

const USUAL_FIELDS = 'layer,start,end,style,name,marginl,marginr,marginv,effect,text';

export const isAss = (text: string): boolean =>
  /^[ \t]*(\[Script Info\]|Dialogue: *[^,\n]*,\d+:\d)/im.test(text);

/** Drops styling and drawn shapes. What could be taken for a tag is escaped. */
export function assText(text: string): string {
  let isDrawing = false;
  return text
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

export function readAss(lines: string[]): Subtitles {
  const subtitles: Subtitles = { cues: [], unreadable: 0 };
  let names = USUAL_FIELDS.split(',');
  for (const line of lines) {
    const [, kind = '', rest = ''] = /^(\w+):(.*)/s.exec(line) ?? [];
    const fields = rest.split(',');
    if (/^format$/i.test(kind) && /,\s*text$/i.test(rest))
      names = fields.map((name) => name.trim().toLowerCase());
    if (!/^dialogue$/i.test(kind)) continue;
    const timeOf = (name: string): number => msOf(fields[names.indexOf(name)]?.trim());
    if (fields.length < names.length) subtitles.unreadable++;
    else addCue(subtitles, timeOf('start'), timeOf('end'), assText(fields.slice(names.length - 1).join(',')));
  }
  // Outlines and shadows are made by stacking the same words in several layers.
  const distinct = new Map(subtitles.cues.map((cue) => [JSON.stringify(cue), cue]));
  return { ...subtitles, cues: [...distinct.values()] };
}
