import * as v from 'valibot';
import { Count, Id } from '../../shared/protocol/parts';
import { type Store, StoredRecord } from '../../shared/stored-record';
import { HostKey } from './host-key';

/** A replaced key, with what its phones last heard. They are told to scan again until `until`, on the wall clock. */
const OldCode = v.object({ secret: HostKey.entries.secret, party: Id, stamp: Count, until: v.number() });
export type OldCode = v.InferOutput<typeof OldCode>;

const OldCodes = v.object({ version: v.literal(1), codes: v.array(OldCode) });

export const oldCodesRecord = (store: Store<'later'>): StoredRecord<typeof OldCodes, 'later'> =>
  new StoredRecord(store, 'old-codes', OldCodes);
