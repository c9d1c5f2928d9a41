import * as v from 'valibot';
import { StoredRecord } from '../../shared/stored-record';
import type { WebStore } from '../../ui/web-store';
import { offerAt, type Place } from '../engine/play';
import type { Story } from '../engine/story';

export interface Save {
  place: Place;
  positionMs: number;
  /** The place at each earlier choice, oldest first. */
  history: Place[];
}

const KEPT_CHOICES = 100;

const PlaceRecord = v.object({
  segment: v.string(),
  moment: v.pipe(v.number(), v.integer(), v.minValue(0)),
  variables: v.record(v.string(), v.union([v.string(), v.number(), v.boolean()])),
  target: v.optional(v.string()),
  cutsNow: v.optional(v.boolean()),
  endScreenMs: v.optional(v.number()),
});

const SaveRecord = v.object({
  version: v.literal(1),
  place: PlaceRecord,
  positionMs: v.pipe(v.number(), v.finite(), v.minValue(0)),
  history: v.array(PlaceRecord),
});

/** A story is known by its segments and their times, so renaming or re-wrapping its files keeps the save. */
export function saveKey({ segments, initialSegment }: Story): string {
  const outline = [...segments].map(([id, { startMs, endMs }]) => `${id} ${startMs} ${endMs}`).sort();
  let hash = 0x811c9dc5; // FNV-1a
  for (const byte of new TextEncoder().encode([initialSegment, ...outline].join('\n')))
    hash = Math.imul(hash ^ byte, 0x01000193);
  return `show-of-hands.player.place.${(hash >>> 0).toString(16)}`;
}

export function fits(story: Story, { place, history }: Save): boolean {
  const exists = (each: Place): boolean =>
    story.segments.has(each.segment) && story.segments.has(each.target ?? each.segment);
  const isRunForward =
    place.moment >= (story.moments.get(place.segment)?.length ?? 0) || !!offerAt(story, place);
  return exists(place) && isRunForward && history.every((each) => exists(each) && offerAt(story, each));
}

export interface SaveSlot {
  read(): { save?: Save; damaged: boolean };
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
    write: (save) => record.write({ ...save, version: 1, history: save.history.slice(-KEPT_CHOICES) }),
    clear: () => record.remove(),
  };
}
