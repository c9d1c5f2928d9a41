// A party's channels on PubNub, which asks for at most 15 publishes a second on a channel and 30 channels to a
// subscription. Messages up are spread over lanes, and a big room's receipts over groups of guests.
import type { Cadence } from './transport';

export const CHANNELS_PER_SUBSCRIPTION = 30;
/** Each group costs the host about a publish a second, and a browser has six connections to make them on. */
const GROUPS = 24;
/** So many ballots in a second and a half would fill one subscription's lanes. */
const GUESTS_PER_SUBSCRIPTION = 500;

/** In place of guests' ids: every phone that has just connected. They have a channel of their own, for the view. */
export const WAKING = 'waking';

/** Without a part, the channel that every phone uses: `up` to the host, or `down` to the phones. */
export const channelOf = (code: string, direction: 'up' | 'down', part?: number | typeof WAKING): string =>
  `hands-${code}-${direction}${part === undefined ? '' : `-${part}`}`;

/** The channel without a number takes one place in the first subscription. */
export const lanesFor = (guests: number): number =>
  CHANNELS_PER_SUBSCRIPTION * (guests > GUESTS_PER_SUBSCRIPTION ? 2 : 1) - 1;

export const groupOf = (id: string): number =>
  [...id].reduce((hash, letter) => (hash * 31 + letter.charCodeAt(0)) % 65_521, 0) % GROUPS;

/** Up to here, groups would cost more publishes than they save deliveries. */
export const hasGroups = (guests: number): boolean => guests > GROUPS;

/** Whether a room of this size is answered in groups on this transport. */
export const usesGroups = ({ addressed }: Cadence, guests: number): boolean =>
  !addressed && hasGroups(guests);
