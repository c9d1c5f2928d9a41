import * as v from 'valibot';
import { type Identity, SECRET_PATTERN, identityOf, newSecret } from '../../shared/protocol/signing';
import { type Store, StoredRecord } from '../../shared/stored-record';

export const HostKey = v.object({
  version: v.literal(1),
  secret: v.pipe(v.string(), v.regex(SECRET_PATTERN)),
});

const recordIn = (store: Store<'later'>): StoredRecord<typeof HostKey, 'later'> =>
  new StoredRecord(store, 'key', HostKey);

export async function newHostKey(store: Store<'later'>): Promise<Identity> {
  const secret = newSecret();
  await recordIn(store).write({ version: 1, secret });
  return identityOf(secret);
}

/** The key that the party's code derives from. It is made once. */
export async function loadHostKey(store: Store<'later'>): Promise<Identity> {
  const stored = await recordIn(store).read();
  return stored ? identityOf(stored.secret) : newHostKey(store);
}
