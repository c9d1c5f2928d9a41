// What a story is about to do by itself: go on after a pause, or take its only link away.
import type { Clock, FoundOption } from '../adapters/adapter';
import { type Timer, pendingTimers } from '../main-world/timers';

/** A timer that is set later than this after the page last changed has nothing to do with that change. */
const BELONGS_MS = 1000;
/** A shorter timer is over before it could be taken for an ending. */
const SHORTEST_PAUSE_MS = 1000;
/** A timer that is shorter than this leaves no time for a vote. */
const SHORTEST_RACE_MS = 2500;
/** Whatever a story seems to be waiting for, the room is not left in silence for longer. */
const LONGEST_PAUSE_MS = 45_000;
/** An animation that takes longer is scenery. */
const LONGEST_ANIMATION_MS = 30_000;

function isAboutToEnd({ playState, effect }: Animation): boolean {
  return playState === 'running' && Number(effect?.getComputedTiming().endTime) <= LONGEST_ANIMATION_MS;
}

/** A timer's length in tenths of a second. It identifies a timer that the page sets again and again. */
const lengthOf = ({ setAt, dueAt }: Timer): number => Math.round((dueAt - setAt) / 100);

export class Pause {
  private movedAt = 0;
  private link:
    { element: HTMLElement; label: string; movedAt: number; since: number; timer?: Timer } | undefined;
  /** The lengths of timers that went off and left the link where it was. */
  private readonly harmless = new Set<number>();

  /** Call this just before an option is chosen. Older timers belong to an earlier passage. */
  moved(): void {
    this.movedAt = performance.now();
  }

  /** Whether the story is about to go on by itself. It has shown nothing new since `since`. */
  isOn({ timer, isWaiting }: Clock, since: number): boolean {
    if (performance.now() - since > LONGEST_PAUSE_MS) return false;
    return (
      isWaiting === true ||
      document.readyState !== 'complete' ||
      this.timers(timer, this.movedAt, since).length > 0 ||
      document.getAnimations().some(isAboutToEnd)
    );
  }

  /** Whether the last click, which has changed nothing so far, has set something going. */
  followsClick(clock: Clock): boolean {
    return this.isOn({ timer: clock.timer }, this.movedAt);
  }

  /** The timer that will take the lone link away, if there is one. Call this on every look. */
  raceOf(lone: FoundOption | undefined, story: Clock): Timer | undefined {
    if (!lone || !story.mayMoveOn) return (this.link = undefined);
    const { element, label } = lone;
    const now = performance.now();
    if (this.link?.element !== element || this.link.label !== label)
      this.link = { element, label, movedAt: this.movedAt, since: now };
    const { link } = this;
    if (link.timer && link.timer.dueAt < now && link.movedAt === this.movedAt)
      this.harmless.add(lengthOf(link.timer));
    return (link.timer = this.timers(story.timer, link.movedAt, link.since).find(
      (timer) =>
        timer.dueAt - link.since >= SHORTEST_RACE_MS &&
        (story.mayMoveOn === 'surely' || !this.harmless.has(lengthOf(timer))),
    ));
  }

  private timers(own: Timer | undefined, from: number, until: number): Timer[] {
    const set = pendingTimers().filter(
      ({ setAt, dueAt, repeats }) =>
        !repeats && dueAt >= setAt + SHORTEST_PAUSE_MS && setAt >= from && setAt <= until + BELONGS_MS,
    );
    return own && own.dueAt > performance.now() ? [own, ...set] : set;
  }
}
