import * as v from 'valibot';
import { DEFAULT_PORT } from '../../shared/transport/config';
import { StoredRecord } from '../../shared/stored-record';
import { lastingStore } from './stores';

export const DEFAULT_SITE = `http://localhost:${DEFAULT_PORT}`;

/** `launch` names the run of the start command that last set the address. */
export const SiteSetting = v.object({
  version: v.literal(1),
  site: v.string(),
  launch: v.optional(v.string()),
});
export const siteRecord = new StoredRecord(lastingStore, 'site', SiteSetting);

export const readSite = async (): Promise<string> => (await siteRecord.read())?.site ?? DEFAULT_SITE;

export async function writeSite(site: string): Promise<boolean> {
  return siteRecord.write({ ...(await siteRecord.read()), version: 1, site });
}
