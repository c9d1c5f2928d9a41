// A speaker's name that stands in a box of its own. It belongs before its line, wherever the markup has it.
import type { Line } from '../story/parts';
import { holderOf } from './onward';
import { ancestorsOf } from './sight';
import { NAMED, namesOf } from './vocabulary';

const LONGEST_NAME = 32;
/** A name plate is no further from its line than this many times its own height. */
const NEAR_HEIGHTS = 3;
/** Measuring is slow, and a transcript's older lines are not shown anyway. */
const MOST_LINES = 40;

function rectOf({ start }: Line): DOMRect {
  const range = new Range();
  range.selectNode(start);
  return range.getBoundingClientRect();
}

const mayBeName = ({ text, controls }: Line): boolean =>
  text.length <= LONGEST_NAME && controls.length === 0 && !/[.!?…。！？]["”’»」]?$/.test(text);

const isCalledSpeaker = (box: Element): boolean => NAMED.speaker.test(namesOf(box));

/** The elements that hold this line and no other, the innermost first. */
function ownBoxesOf(line: Line, neighbours: Line[]): Element[] {
  const holder = holderOf(line);
  return [holder, ...ancestorsOf(holder)].filter(
    (box) => !neighbours.some(({ start }) => box.contains(start)),
  );
}

/** Whether `name` is drawn just above `line`, or to the left of its first words. */
function isDrawnBefore(name: DOMRect, line: Line): boolean {
  const { top, left } = rectOf(line);
  const { right } = holderOf(line).getBoundingClientRect();
  const near = NEAR_HEIGHTS * name.height;
  if (name.bottom > top + name.height / 2)
    return name.top < top + name.height && name.right <= left && left - name.right < 2 * near;
  return top - name.bottom < near && name.left < right && name.right > left - near;
}

/** How many boxes a name shares with a line. */
const closenessOf = (name: Line, line: Line | undefined): number =>
  line ? ancestorsOf(holderOf(name)).filter((box) => box.contains(line.start)).length : -1;

/** The line that `name` introduces. Undefined if it is no speaker's name. */
function spokenBy(name: Line, lines: Line[]): Line | undefined {
  const index = lines.indexOf(name);
  const [previous, next] = [lines[index - 1], lines[index + 1]];
  const boxes = ownBoxesOf(name, [previous ?? [], next ?? []].flat());
  if (boxes.length === 0) return undefined;
  const rect = rectOf(name);
  const under = lines.find((line) => line !== name && isDrawnBefore(rect, line));
  if (boxes.some(isCalledSpeaker)) {
    const isNext = closenessOf(name, next) >= closenessOf(name, previous);
    if (under && under !== next) return under;
    return isNext || !previous ? next : lines.find((line) => holderOf(line) === holderOf(previous));
  }
  // With no telling id or class, a name is known by having been placed against its line.
  const isPlaced = boxes.some((box) => /absolute|fixed/.test(getComputedStyle(box).position));
  return under && (isPlaced || lines.indexOf(under) < index) ? under : undefined;
}

/** `lines`, with each speaker's name marked and moved in front of what they say. */
export function withSpeakersFirst(lines: Line[]): Line[] {
  const [only, ...others] = lines;
  // A novel may clear its line for a choice, and leave the name.
  if (only && others.length === 0)
    return [{ ...only, isSpeaker: mayBeName(only) && isCalledSpeaker(holderOf(only)) }];
  const recent = lines.slice(-MOST_LINES);
  const speakers = new Map<Line, Line>();
  const names = new Set<Line>();
  for (const name of recent.filter(mayBeName)) {
    const spoken = speakers.has(name) ? undefined : spokenBy(name, recent);
    if (!spoken || speakers.has(spoken) || names.has(spoken)) continue;
    speakers.set(spoken, name);
    names.add(name);
  }
  return lines.flatMap((line) => {
    const name = speakers.get(line);
    if (name) return [{ ...name, isSpeaker: true }, line];
    return names.has(line) ? [] : [line];
  });
}

/** `fresh`, with the name before each of its lines and the line after each of its names, although those are not new. */
export function withTheirSpeakers<Each extends Pick<Line, 'isSpeaker'>>(
  fresh: Each[],
  lines: Each[],
): Each[] {
  const isFresh = new Set<Each | undefined>(fresh);
  return lines.filter((line, index) => {
    const [previous, next] = [lines[index - 1], lines[index + 1]];
    return (
      isFresh.has(line) || (line.isSpeaker ? isFresh.has(next) : previous?.isSpeaker && isFresh.has(previous))
    );
  });
}
