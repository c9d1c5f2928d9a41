// A story that adds lines and options by itself, as a chat does. Nothing is offered until it has finished.
import type { Timer } from '../main-world/timers';

/** Changes that are closer together than this are one change that is still being drawn. */
const SHORTEST_GAP_MS = 350;
/** A story is given this many times its longest gap so far to bring more. */
const GAP_MARGIN = 1.5;
/** The longest wait after a change. Options wait least, since they may be racing a timer. */
const LONGEST_WAIT_MS = { withOptions: 2500, anyTimer: 4000, ownTimer: 12_000 };
/** A timer that was set this close to a change belongs to it. A busy page is looked at no more often. */
const BELONGS_MS = 900;
/**
 * After this many waits for timers that brought nothing, they are taken for housekeeping. A shorter wait does not
 * count.
 */
const IN_VAIN = { times: 2, ms: 1000 };

interface Shown {
  lines: string[];
  labels: string[];
}

/** A clock or a score that ticks is not new text. */
const wordingOf = (line: string): string => line.replace(/\d+/g, '');

export class Pace {
  /** Lines have been seen to pile up with nobody clicking. */
  isChat = false;
  private shown: Shown = { lines: [], labels: [] };
  /** Those that were pending at the last look. */
  private timers: Timer[] = [];
  private turnedAt = 0;
  private changedAt: number | undefined;
  /** The longest gap between two changes since the last choice, and before it. */
  private gapMs = { now: 0, earlier: 0 };
  private waitedMs = 0;
  private timesInVain = 0;
  /** What is on show has been offered, and is not taken back from the room. */
  private isReleased = false;

  turn(): void {
    this.turnedAt = performance.now();
    this.changedAt = undefined;
    this.gapMs = { now: 0, earlier: this.gapMs.now };
    if (this.waitedMs > IN_VAIN.ms) this.timesInVain += 1;
    this.waitedMs = 0;
    this.isReleased = false;
  }

  /** Whether more is about to come. Call this on every look, with the timers that are pending. */
  isRunning(shown: Shown, timers: Timer[]): boolean {
    this.note(shown);
    this.timers = timers;
    if (this.isReleased) return false;
    const since = this.changedAt ?? this.turnedAt;
    const stillMs = performance.now() - since;
    const hasOptions = shown.labels.length > 0;
    const gapMs = hasOptions ? this.gapMs.now : this.gapMs.now || this.gapMs.earlier;
    const longestMs = hasOptions ? LONGEST_WAIT_MS.withOptions : LONGEST_WAIT_MS.ownTimer;
    const isExpected = ({ setAt, dueAt }: Timer): boolean =>
      setAt >= this.turnedAt &&
      dueAt - since < Math.min(longestMs, setAt < since + BELONGS_MS ? Infinity : LONGEST_WAIT_MS.anyTimer);
    const isRunning =
      stillMs < Math.min(gapMs * GAP_MARGIN, longestMs) ||
      (this.timesInVain < IN_VAIN.times && timers.some(isExpected));
    if (isRunning) this.waitedMs = stillMs;
    this.isReleased = hasOptions && !isRunning && (shown.labels.length > 1 || stillMs > longestMs);
    return isRunning;
  }

  private note(shown: Shown): void {
    const before = this.shown;
    this.shown = shown;
    if (!before.labels.every((label) => shown.labels.includes(label))) this.isReleased = false;
    const known = new Set(before.lines.map(wordingOf));
    const hasGrown = shown.lines.length > before.lines.length;
    const hasNewOption = shown.labels.some((label) => !before.labels.includes(label));
    // Text that is replaced beside waiting options is scenery, unless it is the answer to the last choice.
    const mayBeReplaced = shown.labels.length === 0 || this.changedAt === undefined;
    const isReplaced = mayBeReplaced && shown.lines.some((line) => !known.has(wordingOf(line)));
    if (!hasGrown && !hasNewOption && !isReplaced) return;

    const now = performance.now();
    const last = before.lines.at(-1);
    const isTyping =
      last !== undefined && !shown.lines.includes(last) && shown.lines.some((line) => line.startsWith(last));
    const gapMs = now - (this.changedAt ?? now);
    // Options that follow their text after a pause are usual, and promise nothing more.
    const isMore = hasGrown || isReplaced || before.labels.length > 0;
    if (gapMs >= SHORTEST_GAP_MS && !isTyping && isMore) {
      // Where a timeout announced this change, the next will be announced too, so there is no need to wait on a guess.
      const wasAnnounced = this.timers.some(({ dueAt, repeats }) => !repeats && dueAt <= now);
      this.gapMs.now = Math.max(this.gapMs.now, wasAnnounced ? SHORTEST_GAP_MS : gapMs);
      this.isChat ||= hasGrown && before.lines.length > 0;
      this.timesInVain = 0;
    }
    this.changedAt = now;
    this.waitedMs = 0;
  }
}
