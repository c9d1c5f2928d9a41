// What PubNub does with publishes and long polls, within its documented limits. Those that it gives as guidance,
// and does not itself enforce, are enforced here too.
import { type World, realWorld } from '../../../shared/world';

const MAX_BYTES = 32 * 1024;
const CHANNEL = /^[^,:*/\\. ]{1,92}$/;
const PUBLISHES_A_SECOND = 15;
const CHANNELS_PER_SUBSCRIPTION = 30;
/** For all the channels of a subscription together. */
const BUFFER = 100;
const POLL_MS = 280_000;
const TICKS_PER_MS = 10_000n;
/**
 * In the responses recorded by PubNub's own SDK tests, the cursor is later than the newest message's timetoken, by up
 * to 148 ms. So a poll that resumes from a message's own timetoken gets that message again. These lags take turns.
 */
const LAGS_MS = [2n, 148n, 30n];

export interface Published {
  /** Its place in the stream, which is what a cursor is compared with. */
  token: bigint;
  /** The earlier timetoken that the publisher and the subscribers are shown. */
  publishToken: bigint;
  channel: string;
  data: unknown;
  from: string | null;
}

export type Answer =
  { status: 200; token: bigint; messages: Published[] } | { status: number; error: string };

export class PubNubService {
  /** Answers matching requests with this status instead. */
  fault: ((kind: 'publish' | 'subscribe') => number | undefined) | undefined;
  /** Subscriptions whose first channel has this ending get nothing for now, and so fall behind. */
  stalled: string | undefined;
  /** Matching subscribe requests are never answered. A handshake is one without a timetoken. */
  ignores: ((kind: 'handshake' | 'poll', firstChannel: string) => boolean) | undefined;
  /** Half passes on a request's way in, and half on its answer's way out. */
  roundTripMs = 0;
  readonly published: { channel: string; bytes: number; stored: boolean }[] = [];
  readonly counts = {
    /** Of every kind, as they leave a client or reach the HTTP server. */
    requests: 0,
    handshakes: 0,
    other: 0,
    failed: 0,
    throttled: 0,
    overflowed: 0,
    delivered: 0,
    deliveredAgain: 0,
  };
  private readonly channels = new Map<
    string,
    { kept: Published[]; times: number[]; polls: Set<() => void> }
  >();
  private readonly polls = new Map<() => void, string>();
  /** The newest message that each reader has been sent from each channel. */
  private readonly newestSent = new Map<string, bigint>();
  private clock = 0n;

  constructor(readonly world: World = realWorld) {}

  travel(arrive: () => void): void {
    if (this.roundTripMs) this.world.after(this.roundTripMs / 2, arrive);
    else arrive();
  }

  /** Lets waiting long polls see a change of `fault` or `stalled`. */
  flush(): void {
    for (const poll of [...this.polls.keys()]) poll();
  }

  /** The long polls now waiting whose first channel has this ending stay open, and are never answered. */
  killPolls(ending: string): number {
    const doomed = [...this.polls].filter(([, channel]) => channel.endsWith(ending));
    for (const [poll] of doomed) this.polls.delete(poll);
    return doomed.length;
  }

  isPolled(channel: string): boolean {
    return this.channel(channel).polls.size > 0;
  }

  publish(channel: string, json: string, from: string | null, stored: boolean): Answer {
    const bytes = encodeURIComponent(json).length + channel.length;
    const fault = this.fault?.('publish');
    if (fault) return this.refuse(fault, 'Unavailable');
    if (!CHANNEL.test(channel)) return this.refuse(400, 'Invalid Channel');
    if (bytes > MAX_BYTES) return this.refuse(400, 'Message Too Large');
    const target = this.channel(channel);
    const now = this.world.now();
    target.times = target.times.filter((time) => time > now - 1000);
    if (target.times.length >= PUBLISHES_A_SECOND) {
      this.counts.throttled++;
      return this.refuse(429, 'Too Many Requests');
    }
    target.times.push(now);
    const token = this.nextToken();
    const publishToken = token - (LAGS_MS[this.published.length % LAGS_MS.length] ?? 0n) * TICKS_PER_MS;
    target.kept = [...target.kept, { token, publishToken, channel, data: JSON.parse(json), from }].slice(
      -2 * BUFFER,
    );
    this.published.push({ channel, bytes, stored });
    for (const poll of [...target.polls]) poll();
    return { status: 200, token: publishToken, messages: [] };
  }

  /** Returns what ends the request early. */
  subscribe(names: string[], since: bigint, answer: (answer: Answer) => void, reader = ''): () => void {
    const [first = ''] = names;
    if (!since) this.counts.handshakes++;
    if (this.ignores?.(since ? 'poll' : 'handshake', first)) return () => undefined;
    const channels = names.map((name) => this.channel(name));
    const poll = (expired = false) => {
      if (!this.polls.has(poll)) return;
      const fault = names.length > CHANNELS_PER_SUBSCRIPTION ? 400 : this.fault?.('subscribe');
      const waits = !since || (this.stalled && first.endsWith(this.stalled));
      const news = waits
        ? []
        : channels.flatMap(({ kept }) => kept.slice(kept.findLastIndex(({ token }) => token <= since) + 1));
      if (!fault && since && news.length === 0 && !expired) return;
      end();
      if (fault) return answer(this.refuse(fault, 'Unavailable'));
      const messages = news.sort((a, b) => Number(a.token - b.token)).slice(-BUFFER);
      this.counts.overflowed += news.length - messages.length;
      this.counts.delivered += messages.length;
      for (const { channel, token } of messages) {
        const key = `${reader} ${channel}`;
        if (token <= (this.newestSent.get(key) ?? 0n)) this.counts.deliveredAgain++;
        else this.newestSent.set(key, token);
      }
      answer({ status: 200, token: this.nextToken(), messages });
    };
    const cancelExpiry = this.world.after(POLL_MS, () => poll(true));
    const end = () => {
      cancelExpiry();
      this.polls.delete(poll);
      for (const { polls } of channels) polls.delete(poll);
    };
    this.polls.set(poll, first);
    for (const { polls } of channels) polls.add(poll);
    poll();
    return end;
  }

  refuse(status: number, error: string): Answer {
    this.counts.failed++;
    return { status, error };
  }

  private nextToken(): bigint {
    const now = BigInt(Math.floor(this.world.now())) * TICKS_PER_MS;
    return (this.clock = now > this.clock ? now : this.clock + 1n);
  }

  private channel(name: string) {
    const channel = this.channels.get(name) ?? { kept: [], times: [], polls: new Set() };
    this.channels.set(name, channel);
    return channel;
  }
}
