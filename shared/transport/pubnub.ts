import PubNub from 'pubnub';
import type { PubNubConfig } from './config';
import type { World } from '../world';
import { openChannels } from './pubnub-channels';
import type { Listener, Seat, Transport } from './transport';

function newClient(config: PubNubConfig, seat: Seat): PubNub {
  const origin = config.origin === undefined ? undefined : new URL(config.origin);
  return new PubNub({
    publishKey: config.publishKey,
    subscribeKey: config.subscribeKey,
    userId: seat.role === 'host' ? `host-${seat.code}` : seat.id,
    ssl: origin?.protocol !== 'http:',
    ...(origin && { origin: origin.host }),
    // The SDK gives up after six retries, so we do the retrying ourselves.
    retryConfiguration: PubNub.NoneRetryPolicy(),
    // The event engine calls Presence each time it subscribes, and hides a failure's HTTP status.
    enableEventEngine: false,
    // The SDK would add listeners for `online` and `offline`, and never remove them.
    listenToBrowserNetworkEvents: false,
    suppressLeaveEvents: true,
  });
}

export const openPubNub = (config: PubNubConfig, seat: Seat, listener: Listener, world: World): Transport =>
  openChannels(() => newClient(config, seat), seat, listener, world);
