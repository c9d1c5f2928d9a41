// Which of a page's lines are new since the last choice, whether the page is redrawn or its transcript grows.
import type { Line } from '../story/parts';

/** A page that keeps this much of its text has been added to. */
const KEPT_SHARE = 0.8;

type Text = Pick<Line, 'text' | 'start'>;

const lengthOf = (lines: Text[]): number => lines.reduce((sum, { text }) => sum + text.length, 0);

function addedTo<Each extends Text>(before: Text[], lines: Each[]): Each[] {
  const left = new Map<string, number>();
  for (const { text } of before) left.set(text, (left.get(text) ?? 0) + 1);
  const added = lines.filter(({ text }) => {
    const count = left.get(text) ?? 0;
    left.set(text, count - 1);
    return count <= 0;
  });
  const hasGrown =
    lines.length > before.length && lengthOf(lines) - lengthOf(added) >= KEPT_SHARE * lengthOf(before);
  if (hasGrown) return added;
  // The page was redrawn. Only a line whose node and text are both unchanged, such as a title, is old.
  const stood = new Map(before.map(({ start, text }) => [start, text]));
  return lines.filter(({ start, text }) => stood.get(start) !== text);
}

export class News {
  private lines: Text[] = [];
  private before: Text[] = [];
  /** The lines before `before`. They are used while the last choice has brought no new text. */
  private earlier: Text[] = [];
  /** Whether the last choice has brought new text. */
  hasCome = true;
  /** Old text has been seen to stay above the new. */
  isTranscript = false;

  /** Call this just before an option is chosen. */
  turn(): void {
    if (this.hasCome) this.earlier = this.before;
    this.before = this.lines;
    this.hasCome = false;
  }

  among<Each extends Text>(lines: Each[]): Each[] {
    this.lines = lines;
    const added = addedTo(this.before, lines);
    this.hasCome = added.length > 0;
    this.isTranscript ||=
      this.hasCome && lines.length > this.before.length && lines.length - added.length > 3;
    if (this.hasCome) return added;
    const last = addedTo(this.earlier, lines);
    return last.length > 0 ? last : lines;
  }
}
