// What the host has chosen for the audience.
import * as v from 'valibot';
import { COUNTINGS } from '../../shared/protocol/audience';
import { Count, Label } from '../../shared/protocol/parts';
import { type Store, StoredRecord } from '../../shared/stored-record';

export const AudienceSettings = v.object({
  version: v.literal(1),
  counts: v.picklist(COUNTINGS),
  delaySeconds: v.pipe(Count, v.maxValue(60)),
  number: Label,
  /** Sources are turned on or off for one party, so that a stream's chat cannot vote at the next. Otherwise the site decides. */
  party: v.optional(v.string()),
  channel: v.optional(v.nullable(v.string())),
  sms: v.optional(v.boolean()),
});
export type AudienceSettings = v.InferOutput<typeof AudienceSettings>;

export const DEFAULT_AUDIENCE: AudienceSettings = { version: 1, counts: 'each', delaySeconds: 5, number: '' };

export const audienceRecord = (store: Store<'later'>): StoredRecord<typeof AudienceSettings, 'later'> =>
  new StoredRecord(store, 'audience', AudienceSettings);
