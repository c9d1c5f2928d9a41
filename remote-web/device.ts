// What a phone remembers: its key, its name, the last party and what to do with its screen.
import * as v from 'valibot';
import { parse } from '../shared/protocol/parts';
import { SECRET_PATTERN, newSecret } from '../shared/protocol/signing';
import { StoredRecord } from '../shared/stored-record';
import { drawOne } from '../shared/world';
import { localStore } from '../ui/browser/web-store';
import { t } from '../ui/words/party';

export const Device = v.object({
  version: v.literal(1),
  secret: v.pipe(v.string(), v.regex(SECRET_PATTERN)),
  name: v.string(),
  lastCode: v.optional(v.string()),
  /** The party in which the guest tapped Leave. */
  leftParty: v.optional(v.string()),
  /** The party in which the guest last typed their name. */
  namedIn: v.optional(v.string()),
  awake: v.optional(v.boolean()),
  dim: v.optional(v.boolean()),
});
export type Device = v.InferOutput<typeof Device>;

/** The names that a phone may make up, in its language. */
export function stockNames(): string[] {
  const [adjectives, animals] = [t('nameAdjectives').split(' '), t('nameAnimals').split(' ')];
  return adjectives.flatMap((adjective) => animals.map((animal) => t('namePattern', { adjective, animal })));
}

const generatedName = (): string => drawOne(stockNames(), Math.random) ?? '';

const record = new StoredRecord(localStore, 'show-of-hands:device', Device);
let known: Device | undefined;

/** Saves `change` and returns the record. Where storage is blocked, the tab's history entry keeps it through a reload. */
export function rememberDevice(change: Partial<Device> = {}): Device {
  const entry = history.state as { device?: unknown } | null;
  const found = record.read() ?? known ?? parse(Device, entry?.device);
  known = { ...(found ?? { version: 1, secret: newSecret(), name: generatedName() }), ...change };
  if (!record.write(known)) history.replaceState({ ...entry, device: known }, '');
  return known;
}
