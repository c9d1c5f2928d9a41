// What a receipt says to its guest alone. Others receive receipts too, so this part travels in a box beside it.
import * as v from 'valibot';
import { jsonSize } from '../../bytes';
import type { Receipt } from '../down';
import { Count, GuestId, Waiting } from '../parts';
import { boxLength } from './cipher';

export const PrivatePart = v.object({
  /** Under fair share, a weight shows whether its guest voted for the last winner. */
  weight: Count,
  /** For the co-host: the words that await approval, by guest. */
  waiting: v.optional(v.record(GuestId, v.array(Waiting))),
});
export type PrivatePart = v.InferOutput<typeof PrivatePart>;

/** Enough for the longest of each, with the JSON around it. */
const PADDED_BYTES = { weight: 32, name: 128, suggestion: 288 };
/** The guest's id and the punctuation around a box. */
const BOX_LABEL_BYTES = 18;

export function privatePartOf({ me, roster = [] }: Receipt): PrivatePart {
  const waiting = roster.flatMap(({ id, waiting }) => (waiting ? [[id, waiting] as const] : []));
  return { weight: me?.weight ?? 1, waiting: waiting.length > 0 ? Object.fromEntries(waiting) : undefined };
}

/** The receipt with this private part in place of its own. */
export const withPrivatePart = (receipt: Receipt, { weight, waiting }: PrivatePart): Receipt => ({
  ...receipt,
  me: receipt.me && { ...receipt.me, weight },
  roster: receipt.roster?.map((entry) => ({ ...entry, waiting: waiting?.[entry.id] })),
});

/** The receipt as anyone may read it. */
export const publicPartOf = (receipt: Receipt): Receipt => withPrivatePart(receipt, { weight: 1 });

/** It depends on how many names and suggestions are waiting, and not on what they say. */
export const paddedSize = ({ waiting = {} }: PrivatePart): number =>
  Object.values(waiting)
    .flat()
    .reduce((sum, { kind }) => sum + PADDED_BYTES[kind], PADDED_BYTES.weight);

/** The most bytes that a receipt takes in a message. */
export const sizeOnWire = (receipt: Receipt): number =>
  jsonSize(publicPartOf(receipt)) + BOX_LABEL_BYTES + boxLength(paddedSize(privatePartOf(receipt)));
