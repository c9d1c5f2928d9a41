import PubNub from 'pubnub';
import { fromBase64Url, fromUtf8, toBase64Url, toUtf8 } from '../bytes';
import type { PubNubConfig } from '../config';
import type { World } from '../world';
import { Publisher } from './pubnub-publisher';
import { Subscriber } from './pubnub-subscriber';
import { type Listener, type Seat, type Transport, channelOf } from './transport';

/** Texts travel as base64url, whose size after URL encoding is known in advance. */
function decode(message: unknown): string | undefined {
  try {
    return typeof message === 'string' ? fromUtf8(fromBase64Url(message)) : undefined;
  } catch {
    return undefined;
  }
}

function newClient(config: PubNubConfig, seat: Seat): PubNub {
  const origin = config.origin === undefined ? undefined : new URL(config.origin);
  return new PubNub({
    publishKey: config.publishKey,
    subscribeKey: config.subscribeKey,
    userId: seat.role === 'host' ? `host-${seat.code}` : seat.id,
    ssl: origin?.protocol !== 'http:',
    ...(origin && { origin: origin.host }),
    // The SDK gives up after six retries, so retrying is ours.
    retryConfiguration: PubNub.NoneRetryPolicy(),
    // The event engine calls Presence each time it subscribes, and hides a failure's HTTP status.
    enableEventEngine: false,
    // It never removes those listeners.
    listenToBrowserNetworkEvents: false,
    suppressLeaveEvents: true,
  });
}

export function openPubNub(config: PubNubConfig, seat: Seat, listener: Listener, world: World): Transport {
  const [inbound, outbound] = seat.role === 'host' ? ['up', 'down'] : ['down', 'up'];
  const client = newClient(config, seat);
  const changed = (): void =>
    listener.connection(subscriber.state === 'online' ? (publisher.trouble ?? 'online') : subscriber.state);
  const publisher = new Publisher({ world, client, channel: channelOf(seat.code, outbound), changed });
  const subscriber: Subscriber = new Subscriber({
    world,
    clients: [client, newClient(config, seat)],
    channel: channelOf(seat.code, inbound),
    message(data) {
      const text = decode(data);
      if (text !== undefined) listener.message(text);
    },
    changed,
  });
  return {
    send(text) {
      if (subscriber.state === 'online') publisher.publish(toBase64Url(toUtf8(text)));
    },
    probe: () => subscriber.probe(),
    close() {
      subscriber.close();
      publisher.close();
    },
  };
}
