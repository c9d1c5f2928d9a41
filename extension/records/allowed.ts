// The sites that the user has allowed. Chrome's permissions are what counts; this copy lets the start
// command grant them again, because Chrome forgets them for an extension that is loaded its way.
import * as v from 'valibot';
import { StoredRecord } from '../../shared/stored-record';
import { lastingStore } from './stores';

export const AllowedSites = v.object({ version: v.literal(1), patterns: v.array(v.string()) });
const record = new StoredRecord(lastingStore, 'allowed', AllowedSites);

export async function noteAllowed(changed: string[], allowed: boolean): Promise<void> {
  const others = ((await record.read())?.patterns ?? []).filter((pattern) => !changed.includes(pattern));
  await record.write({ version: 1, patterns: allowed ? [...others, ...changed] : others });
}
