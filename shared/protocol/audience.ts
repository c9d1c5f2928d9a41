// What chat and text messages add to a party.
import * as v from 'valibot';
import { Count, Label, Pick } from './parts';

/** Each voter as one ballot, all of them as one guest, or as advice only. */
export const COUNTINGS = ['each', 'one', 'advice'] as const;
export type Counting = (typeof COUNTINGS)[number];

/** The sources that are on. */
export const Sources = v.object({
  counts: v.fallback(v.picklist(COUNTINGS), 'each'),
  /** What the audience is called, as a guest. */
  name: Label,
  chat: v.boolean(),
  /** How late the audience sees the screen. */
  delayMs: Count,
  /** The number to text, which may be empty. Absent while text messages are off. */
  sms: v.optional(Label),
});
export type Sources = v.InferOutput<typeof Sources>;

/** `first` is the number of the first option. */
export const RoundAudience = v.object({ ...Sources.entries, first: Count });

/** `tally` is `[pick, voters]`, and is absent while the tally is hidden. */
export const LiveAudience = v.object({ voters: Count, tally: v.optional(v.array(v.tuple([Pick, Count]))) });
