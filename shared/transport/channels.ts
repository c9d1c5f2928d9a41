// A party's channels on PubNub, which asks for at most 15 publishes a second on a channel and 30 channels to a
// subscription. Messages up are spread over lanes, and a big room's receipts over groups of guests.

export const CHANNELS_PER_SUBSCRIPTION = 30;
/** Each group costs the host about a publish a second, and a browser has six connections to make them on. */
export const GROUPS = 24;
/** If more guests than this voted within a second and a half, they would fill one subscription's lanes. */
const GUESTS_PER_SUBSCRIPTION = 500;

/**
 * Used in place of a guest's id to address every phone that has just connected. Those phones share one channel, on
 * which they are sent the view.
 */
export const WAKING = 'waking';

/** Without a part, the channel that every phone uses: `up` to the host, or `down` to the phones. */
export const channelOf = (code: string, direction: 'up' | 'down', part?: number | typeof WAKING): string =>
  `hands-${code}-${direction}${part === undefined ? '' : `-${part}`}`;

/** How many lanes the host listens on. The channel without a number takes one place in the first subscription. */
export const lanesFor = (guests: number): number =>
  CHANNELS_PER_SUBSCRIPTION * (guests > GUESTS_PER_SUBSCRIPTION ? 2 : 1) - 1;

/** Both ends work this out from the guest's id, so it must never change. */
export const groupOf = (id: string): number =>
  [...id].reduce((hash, letter) => (hash * 31 + letter.charCodeAt(0)) % 65_521, 0) % GROUPS;
