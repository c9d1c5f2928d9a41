// Why the relay turns a client away, and for how long. On the wire it is a short text, such as "relay-full 10".

const REASONS = [
  /** The relay has no room left for a host, or no seat for a guest. */
  'relay-full',
  /** The client's address has its whole share of the rooms or seats. */
  'address-full',
  // These three are for guests.
  'room-full',
  /** Seats are short, and the guest's code has no host. */
  'no-host',
  /** The guest's address has tried too many codes. */
  'guessing',
  // These three are for hosts.
  /** Too many hosts are waiting to prove their codes. */
  'busy',
  'not-this-computer',
  'page-not-allowed',
] as const;
export type RefusalReason = (typeof REASONS)[number];

export interface RelayRefusal {
  why: RefusalReason;
  /** The least time before the next attempt. */
  waitSeconds: number;
}

/** The code with which a refused WebSocket is closed. The text is its reason. */
export const TRY_AGAIN_LATER = 1013;
const WAIT_SECONDS = { least: 1, untold: 5, most: 300 };

export const isRefusalReason = (text: string): text is RefusalReason => REASONS.some((each) => each === text);

export const writeRefusal = ({ why, waitSeconds }: RelayRefusal): string => `${why} ${waitSeconds}`;

/** Any other text, from an earlier or a later relay or from a proxy, is taken to mean that the relay is full. */
export function readRefusal(text: string): RelayRefusal {
  const [, why = '', wait = WAIT_SECONDS.untold] = /^([a-z-]+) (\d+)/.exec(text) ?? [];
  return {
    why: isRefusalReason(why) ? why : 'relay-full',
    waitSeconds: Math.min(Math.max(WAIT_SECONDS.least, Number(wait)), WAIT_SECONDS.most),
  };
}
