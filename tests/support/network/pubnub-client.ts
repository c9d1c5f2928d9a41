// As much of PubNub's SDK as the transport uses, wired straight to the stand-in: a crowd of real SDKs and their HTTP
// would overwhelm one process, and cannot run on a virtual clock. A test holds it to the requests that the SDK makes.
import PubNub from 'pubnub';
import { openChannels } from '../../../shared/transport/pubnub-channels';
import type { Listener, Seat } from '../../../shared/transport/transport';
import type { Answer, PubNubService } from './pubnub-service';

/** While `isDeaf`, as in a locked phone, a poll that is answered is lost, and no other follows it. */
export function directClient(service: PubNubService, isDeaf?: () => boolean, reader?: string): PubNub {
  let listener: { message(event: object): void; status(event: object): void };
  let channels: string[] = [];
  let cursor = 0n;
  let request: { end?: () => void } | undefined;

  function abort() {
    request?.end?.();
    request = undefined;
  }

  function poll() {
    abort();
    if (channels.length === 0) return;
    const own: typeof request = (request = {});
    const take = (answer: Answer) => {
      if (own !== request || isDeaf?.()) return;
      if ('error' in answer) return listener.status({ error: true, statusCode: answer.status });
      const wasHandshake = !cursor;
      cursor = answer.token;
      if (wasHandshake) listener.status({ category: PubNub.CATEGORIES.PNConnectedCategory });
      if (answer.messages.length >= 100)
        listener.status({ category: PubNub.CATEGORIES.PNRequestMessageCountExceededCategory });
      for (const { channel, data, publishToken } of answer.messages)
        listener.message({ channel, message: data, timetoken: String(publishToken) });
      if (own === request) poll();
    };
    service.counts.requests++;
    // As over HTTP, no answer comes before the caller has returned.
    service.world.after(service.roundTripMs / 2, () => {
      if (own === request)
        own.end = service.subscribe(channels, cursor, (answer) => service.travel(() => take(answer)), reader);
    });
  }

  const client = {
    addListener: (added: typeof listener) => (listener = added),
    subscribe(to: { channels: string[] }) {
      channels = to.channels;
      poll();
    },
    unsubscribe(from: { channels: string[] }) {
      const before = channels.length;
      channels = channels.filter((channel) => !from.channels.includes(channel));
      if (channels.length < before) poll();
    },
    disconnect: abort,
    reconnect: poll,
    destroy() {
      [channels, cursor] = [[], 0n];
      abort();
    },
    publish: ({ channel, message }: { channel: string; message: string }) =>
      new Promise((resolve, reject) => {
        service.counts.requests++;
        service.travel(() => {
          const { status } = service.publish(channel, JSON.stringify(message), null, false);
          service.travel(() => (status === 200 ? resolve({}) : reject({ status: { statusCode: status } })));
        });
      }),
  };
  return client as unknown as PubNub;
}

/** The real transport, without the SDK and HTTP, on the stand-in's clock. */
export function openDirect(service: PubNubService, seat: Seat, listener: Listener, isDeaf?: () => boolean) {
  const reader = seat.role === 'host' ? 'host' : seat.id;
  return openChannels(() => directClient(service, isDeaf, reader), seat, listener, service.world);
}
