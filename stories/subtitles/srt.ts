/** SRT and WebVTT, also as typed by hand: all that stands between one timing and the next is words. */
import { addCue, type Subtitles } from './cue';
import { TIME, msOf } from './time';

const ARROW = String.raw`(?:[-–—=]+ ?(?:>|&gt;)|→)`;
const TIMING = new RegExp(String.raw`^[ \t]*(${TIME})[ \t]*${ARROW}[ \t]*(${TIME})(.*)`, 'm');
const BROKEN_TIMING = new RegExp(
  String.raw`^(?:-?\d[^\s:]*:\S*\s*${ARROW}|\d+:\d+:\d+[.,]\d+\W+\d+:\d+:\d+)`,
);
/** What may follow a timing on its line: WebVTT's settings and SRT's corners. */
const PLACEMENT = /\b(?:align|line|position|region|size|vertical|[XY][12]|[ALSTD]):\S+/g;
const VTT_BLOCK = /^(?:WEBVTT|NOTE|STYLE|REGION)(?:\s|$)/;

export const hasCueTimings = (text: string): boolean => TIMING.test(text);

const isTiming = (line = ''): boolean => TIMING.test(line) || BROKEN_TIMING.test(line.slice(0, 80));

/** Leaves out WebVTT's header, notes, styles and the cue names that are not numbers. */
function withoutVttExtras(lines: string[]): string[] {
  let inBlock = false;
  return lines.filter((line, at) => {
    const startsBlock = !lines[at - 1] && !isTiming(lines[at - 2]);
    if (!line || isTiming(line)) inBlock = false;
    else if (!lines[at - 1] && VTT_BLOCK.test(line)) inBlock = true;
    const isName = startsBlock && /\D/.test(line) && !isTiming(line) && isTiming(lines[at + 1]);
    return !inBlock && !isName;
  });
}

export function readSrt(allLines: string[]): Subtitles {
  const isVtt = allLines.find(Boolean)?.startsWith('WEBVTT');
  const subtitles: Subtitles = { cues: [], unreadable: 0 };
  let cue = { startMs: NaN, endMs: NaN, lines: [] as string[] };
  let lastNumber: number | undefined;
  let isFirst = true;

  /** Removes the next cue's serial number from the end of this cue's lines, unless the number seems to be its words. */
  function takeNumber(): void {
    const at = cue.lines.findLastIndex(Boolean);
    const line = cue.lines[at] ?? '';
    if (!/^\d+$/.test(line)) return;
    const isJustBefore =
      at === cue.lines.length - 1 && (lastNumber !== undefined || cue.lines[at - 1] === '');
    if (!isFirst && !isJustBefore && Number(line) - 1 !== lastNumber) return;
    lastNumber = Number(line);
    cue.lines.length = at;
  }
  const finish = (): void => addCue(subtitles, cue.startMs, cue.endMs, cue.lines.join('\n'));

  for (const line of isVtt ? withoutVttExtras(allLines) : allLines) {
    if (!isTiming(line)) {
      cue.lines.push(line);
      continue;
    }
    takeNumber();
    finish();
    const [, start, end, rest = ''] = TIMING.exec(line) ?? [];
    const words = rest.replace(PLACEMENT, '').trim();
    cue = { startMs: msOf(start), endMs: msOf(end), lines: words ? [words] : [] };
    isFirst = false;
  }
  finish();
  return subtitles;
}
