import * as v from 'valibot';
import { type Identity, SECRET_PATTERN, identityOf, newSecret } from '../../shared/signing';
import { StoredRecord } from '../../shared/stored-record';
import { lastingStore } from '../records/stores';

export const HostKey = v.object({
  version: v.literal(1),
  secret: v.pipe(v.string(), v.regex(SECRET_PATTERN)),
});
const record = new StoredRecord(lastingStore, 'key', HostKey);

export async function newHostKey(): Promise<Identity> {
  const secret = newSecret();
  await record.write({ version: 1, secret });
  return identityOf(secret);
}

/** The key that the party's code derives from. It is made once. */
export async function loadHostKey(): Promise<Identity> {
  const stored = await record.read();
  return stored ? identityOf(stored.secret) : newHostKey();
}
