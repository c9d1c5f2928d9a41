import PubNub from 'pubnub';
import { channelOf } from './channels';
import type { PubNubConfig } from './config';
import type { World } from '../world';
import { openChannels } from './pubnub-channels';
import { publishAddress } from './pubnub-request';
import type { Listener, Seat, Transport } from './transport';

const userIdOf = (seat: Seat): string => (seat.role === 'host' ? `host-${seat.code}` : seat.id);

function newClient(config: PubNubConfig, seat: Seat): PubNub {
  const origin = config.origin === undefined ? undefined : new URL(config.origin);
  return new PubNub({
    publishKey: config.publishKey,
    subscribeKey: config.subscribeKey,
    userId: userIdOf(seat),
    ssl: origin?.protocol !== 'http:',
    ...(origin && { origin: origin.host }),
    // The SDK gives up after six retries, so we do the retrying ourselves.
    retryConfiguration: PubNub.NoneRetryPolicy(),
    // The event engine calls Presence each time it subscribes, and hides a failure's HTTP status.
    enableEventEngine: false,
    // The SDK would add listeners for `online` and `offline`, and never remove them.
    listenToBrowserNetworkEvents: false,
    suppressLeaveEvents: true,
    // PubNub keeps this many messages for a subscription that is behind, so a full answer may have lost older ones.
    requestMessageCountThreshold: 100,
  });
}

/** The SDK publishes a moment later, and its request ends with the script. This one starts at once and outlives it. */
function publishLast(config: PubNubConfig, seat: Seat, text: string): void {
  const address = publishAddress(config, channelOf(seat.code, 'down'), text, userIdOf(seat));
  fetch(address, { keepalive: true }).catch(() => undefined);
}

export const openPubNub = (
  config: PubNubConfig,
  seat: Seat,
  listener: Listener,
  world: World,
): Transport => ({
  ...openChannels(() => newClient(config, seat), seat, listener, world),
  sendLast: (text) => publishLast(config, seat, text),
});
