// Which channels each end of a party listens and publishes on.
import type PubNub from 'pubnub';
import { fromBase64Url, fromUtf8, toBase64Url, toUtf8 } from '../bytes';
import type { World } from '../world';
import { CHANNELS_PER_SUBSCRIPTION, WAKING, channelOf, groupOf, lanesFor } from './channels';
import { Publisher } from './pubnub-publisher';
import { Subscriber } from './pubnub-subscriber';
import type { Listener, Seat, Transport } from './transport';

/** Texts travel as base64url, whose size after URL encoding is known in advance. */
function decode(message: unknown): string | undefined {
  try {
    return typeof message === 'string' ? fromUtf8(fromBase64Url(message)) : undefined;
  } catch {
    return undefined;
  }
}

export function openChannels(
  newClient: () => PubNub,
  seat: Seat,
  listener: Listener,
  world: World,
): Transport {
  const { code } = seat;
  const subscribers: Subscriber[] = [];
  const publisher = new Publisher({ world, client: newClient(), isGuest: seat.role === 'guest', changed });
  let lanes = 0;

  /**
   * A hall opens its second subscription in mid-party. While that one is connecting, the transport still counts as
   * online.
   */
  const troubled = (): Subscriber | undefined =>
    subscribers.find(({ state }, index) => state !== 'online' && (index === 0 || state !== 'connecting'));

  function changed(): void {
    listener.connection(troubled()?.state ?? publisher.trouble ?? 'online');
  }

  function probe(): void {
    for (const subscriber of subscribers) subscriber.probe();
  }

  function message(data: unknown): void {
    // The host probes only when it hears nothing, but one subscription can be busy while the other is dead.
    if (subscribers.length > 1) probe();
    const text = decode(data);
    if (text !== undefined) listener.message(text);
  }

  function listen(channels: string[], afterGap?: string): void {
    subscribers.push(
      new Subscriber({ world, clients: [newClient(), newClient()], channels, afterGap, message, changed }),
    );
  }

  /** Subscribes to `count` lanes. The unnumbered channel counts as lane -1, and is part of the first subscription. */
  function listenOnLanes(count: number): void {
    for (let from; (from = subscribers.length * CHANNELS_PER_SUBSCRIPTION - 1) < count;) {
      const numbers = Array.from({ length: CHANNELS_PER_SUBSCRIPTION }, (_, index) => from + index);
      listen(numbers.map((lane) => channelOf(code, 'up', lane < 0 ? undefined : lane)));
    }
  }

  function outbound(to: string[] = []): string {
    if (seat.role === 'guest')
      return channelOf(code, 'up', lanes ? Math.floor(world.random() * lanes) : undefined);
    if (to.includes(WAKING)) return channelOf(code, 'down', WAKING);
    const [group, another] = new Set(to.map(groupOf));
    return channelOf(code, 'down', another === undefined ? group : undefined);
  }

  if (seat.role === 'host') listenOnLanes(lanesFor(0));
  else
    listen(
      [channelOf(code, 'down'), channelOf(code, 'down', groupOf(seat.id))],
      channelOf(code, 'down', WAKING),
    );

  let closed = false;
  return {
    send(text, to) {
      const [first] = subscribers;
      if (first?.state !== 'online') return;
      // After a gap, the subscription starts afresh and its owner then sends everything again.
      // To send this now as well would make every phone of a waking hall say hello twice.
      if (first.hasGap) probe();
      else publisher.publish(() => outbound(to), toBase64Url(toUtf8(text)));
    },
    probe,
    renew: () => subscribers.forEach((subscriber) => subscriber.renew()),
    inflow: () => ({ overflowedAt: Math.max(...subscribers.map(({ overflowedAt }) => overflowedAt)) }),
    useLanes(count) {
      lanes = count;
      if (seat.role === 'host' && !closed) listenOnLanes(count);
    },
    backlog: () => publisher.backlog,
    lastFailure: () => (troubled() ?? publisher).lastFailure,
    close() {
      closed = true;
      for (const subscriber of subscribers) subscriber.close();
      publisher.close();
    },
  };
}
