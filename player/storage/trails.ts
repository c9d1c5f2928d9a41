import * as v from 'valibot';
import { StoredRecord } from '../../shared/stored-record';
import type { WebStore } from '../../ui/browser/web-store';
import type { Place } from '../../stories/engine/play';
import type { Story, Variables } from '../../stories/engine/story';
import { AnsweredRecord, PlaceRecord, saveKey, type Answered } from './saves';

/** How far one play-through went. It holds no words, so it serves a story in any language. */
export interface Trail {
  history: Answered[];
  place: Place;
  /** Whether the choice at `place` was shown or, where it has none, the end screen. */
  arrived: boolean;
}

/** In all of a story's trails together: about 200 kB. */
export const KEPT_STEPS = 2000;

const MapRecord = v.object({
  version: v.literal(1),
  /** Oldest first. Each place lists only the variables that differ from the place before it. */
  trails: v.array(v.object({ history: v.array(AnsweredRecord), place: PlaceRecord, arrived: v.boolean() })),
});

export const mapKey = (story: Story): string => saveKey(story).replace('.place.', '.map.');

function withVariables({ history, place, arrived }: Trail, next: (own: Variables) => Variables): Trail {
  return {
    history: history.map((step) => ({ ...step, variables: next(step.variables) })),
    place: { ...place, variables: next(place.variables) },
    arrived,
  };
}

function packed(trail: Trail): Trail {
  let before: Variables = {};
  return withVariables(trail, (own) => {
    const changed = Object.entries(own).filter(([name, value]) => before[name] !== value);
    before = own;
    return Object.fromEntries(changed);
  });
}

function unpacked(trail: Trail): Trail {
  let all: Variables = {};
  return withVariables(trail, (changed) => (all = { ...all, ...changed }));
}

const spotOf = ({ segment, moment, given }: Answered): string => JSON.stringify([segment, moment, given]);

/** Whether `long` gave the same answers as `short`, and got at least as far. */
function covers(long: Trail, short: Trail): boolean {
  const isFurther = long.history.length > short.history.length || long.arrived;
  const isSame = (step: Answered, other?: Answered): boolean =>
    step.segment === other?.segment && step.moment === other.moment && step.given === other.given;
  return (
    (isFurther || (!short.arrived && isSame(short.place, long.place))) &&
    short.history.every((step, index) => isSame(step, long.history[index]))
  );
}

/** Puts `trail` last, since going back to a choice restores the latest visit to it, and drops what it makes redundant. */
function withTrail(trails: Trail[], trail: Trail): Trail[] {
  const last = trails.at(-1);
  if (last && covers(last, trail) && !covers(trail, last)) return trails;
  const isRedundant = (old: Trail): boolean =>
    covers({ ...trail, arrived: trail.arrived || !old.arrived }, old);
  return [...trails.filter((old) => !isRedundant(old)), trail];
}

/** Each answer of a trail, with where it led. */
const movesOf = ({ history, place }: Trail): string[] =>
  history.map((step, index) => spotOf(step) + (history[index + 1] ?? place).segment);

/** Trims the trails to KEPT_STEPS, dropping first those that add nothing to the map, then the oldest. */
function bounded(trails: Trail[]): Trail[] {
  let steps = trails.reduce((sum, { history }) => sum + history.length + 1, 0);
  if (steps <= KEPT_STEPS) return trails;
  const seen = new Set<string>();
  const isRepeat = (trail: Trail): boolean => {
    const known = seen.size;
    for (const move of movesOf(trail)) seen.add(move);
    return seen.size === known;
  };
  const older = trails.slice(0, -1);
  const kept = new Set(trails);
  for (const trail of [...older.filter(isRepeat), ...older])
    if (steps > KEPT_STEPS && kept.delete(trail)) steps -= trail.history.length + 1;
  return [...kept].map((trail) => ({ ...trail, history: trail.history.slice(1 - KEPT_STEPS) }));
}

/** Every path taken through a story. Trails that cannot be stored are kept in memory. */
export class TrailLog {
  private readonly record: StoredRecord<typeof MapRecord, 'now'>;
  private unwritten: Trail[] = [];
  private latest: Trail | undefined;
  private hasNews = false;

  constructor(store: WebStore, story: Story) {
    this.record = new StoredRecord(store, mapKey(story), MapRecord);
  }

  /** Oldest first. Storage is read each time, since another tab may play the same story. */
  read(): Trail[] {
    return this.unwritten.reduce(withTrail, this.record.read()?.trails.map(unpacked) ?? []);
  }

  note(trail: Trail): void {
    if (this.latest && covers(this.latest, trail)) return;
    this.latest = trail;
    this.unwritten = withTrail(this.unwritten, trail);
    this.hasNews = true;
  }

  flush(): void {
    if (!this.hasNews) return;
    this.hasNews = false;
    if (this.record.write({ version: 1, trails: bounded(this.read()).map(packed) })) this.unwritten = [];
  }

  forget(): void {
    this.unwritten = [];
    this.latest = undefined;
    this.hasNews = false;
    this.record.remove();
  }
}
