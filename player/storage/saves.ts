import * as v from 'valibot';
import { parse } from '../../shared/protocol/parts';
import { StoredRecord } from '../../shared/stored-record';
import type { WebStore } from '../../ui/browser/web-store';
import { offerAt, type Answer, type Place } from '../../stories/engine/play';
import type { Story } from '../../stories/engine/story';
import { keyedEndOf } from '../../stories/twine/timing';

/** The place at a choice, and the answer given there. Places that the first release saved have no answer. */
export type Answered = Place & { given?: Answer };

export function placeOf(answered: Answered): Place {
  const place = { ...answered };
  delete place.given;
  return place;
}

export interface Save {
  place: Place;
  positionMs: number;
  /** The place at each earlier choice, oldest first. */
  history: Answered[];
}

const KEPT_CHOICES = 100;

export const PlaceRecord = v.object({
  segment: v.string(),
  moment: v.pipe(v.number(), v.integer(), v.minValue(0)),
  variables: v.record(v.string(), v.union([v.string(), v.number(), v.boolean()])),
  target: v.optional(v.string()),
  cutsNow: v.optional(v.boolean()),
  endScreenMs: v.optional(v.number()),
});

export const AnsweredRecord = v.object({
  ...PlaceRecord.entries,
  given: v.optional(v.nullable(v.union([v.number(), v.string()]))),
});

const SaveRecord = v.object({
  version: v.literal(1),
  place: PlaceRecord,
  positionMs: v.pipe(v.number(), v.finite(), v.minValue(0)),
  history: v.array(AnsweredRecord),
});

/**
 * A story is known by its segments and their times, so renaming or re-wrapping its files keeps the save. Twine's
 * scenes have no times of their own, and a class may well give them the same names, so there the title counts too.
 */
export function saveKey({ segments, initialSegment, hasNames, title = '' }: Story): string {
  const outline = [...segments]
    .map(([id, { startMs, endMs }]) => `${id} ${startMs} ${hasNames ? keyedEndOf(endMs) : endMs}`)
    .sort();
  if (hasNames) outline.push(title);
  let hash = 0x811c9dc5; // FNV-1a
  for (const byte of new TextEncoder().encode([initialSegment, ...outline].join('\n')))
    hash = Math.imul(hash ^ byte, 0x01000193);
  return `show-of-hands.player.place.${(hash >>> 0).toString(16)}`;
}

const exists = (story: Story, { segment, target = segment }: Place): boolean =>
  story.segments.has(segment) && story.segments.has(target);

export const isAtChoice = (story: Story, place: Place): boolean =>
  exists(story, place) && offerAt(story, place) !== undefined;

export function fits(story: Story, { place, history }: Save): boolean {
  const isRunForward =
    place.moment >= (story.moments.get(place.segment)?.length ?? 0) || !!offerAt(story, place);
  return exists(story, place) && isRunForward && history.every((each) => isAtChoice(story, each));
}

export interface SaveSlot {
  read(): { save?: Save; damaged: boolean };
  /** Leaves a damaged place where it is, so that `read` can still report it. */
  peek(): Save | undefined;
  /** Returns whether it was stored. */
  write(save: Save): boolean;
  clear(): void;
}

export function saveSlot(store: WebStore, story: Story): SaveSlot {
  const schema = v.pipe(
    SaveRecord,
    v.check((save) => fits(story, save)),
  );
  const record = new StoredRecord(store, saveKey(story), schema);
  return {
    read() {
      const { value, damaged } = record.open();
      return { save: value, damaged };
    },
    peek: () => parse(schema, store.get(record.key)),
    write: (save) => record.write({ ...save, version: 1, history: save.history.slice(-KEPT_CHOICES) }),
    clear: () => record.remove(),
  };
}
