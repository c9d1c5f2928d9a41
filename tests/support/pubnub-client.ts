// As much of PubNub's SDK as the transport uses, wired straight to the stand-in: a crowd of real SDKs and their HTTP
// would overwhelm one process. It makes the same requests, with the same delays and under the same limits.
import PubNub from 'pubnub';
import type { Answer, PubNubService } from './pubnub-service';

/** While `isDeaf`, as in a locked phone, a poll that is answered is lost, and no other follows it. */
export function directClient(service: PubNubService, isDeaf?: () => boolean): PubNub {
  let listener: { message(event: object): void; status(event: object): void };
  let subscription: { end?: () => void } | undefined;

  function poll(own: NonNullable<typeof subscription>, channels: string[], since: bigint, resume?: string) {
    const take = (answer: Answer) => {
      if (own !== subscription || isDeaf?.()) return;
      if ('error' in answer) return listener.status({ error: true, statusCode: answer.status });
      const token = resume ? BigInt(resume) : answer.token;
      if (!since)
        listener.status({ category: PubNub.CATEGORIES.PNConnectedCategory, currentTimetoken: String(token) });
      for (const { channel, data, token } of answer.messages)
        listener.message({ channel, message: data, timetoken: String(token) });
      poll(own, channels, token);
    };
    service.travel(() => {
      if (own === subscription)
        own.end = service.subscribe(channels, since, (answer) => service.travel(() => take(answer)));
    });
  }

  const client = {
    addListener: (added: typeof listener) => (listener = added),
    subscribe: ({ channels, timetoken }: { channels: string[]; timetoken?: string }) =>
      setImmediate(poll, (subscription = {}), channels, 0n, timetoken),
    destroy() {
      subscription?.end?.();
      subscription = undefined;
    },
    publish: ({ channel, message }: { channel: string; message: string }) =>
      new Promise((resolve, reject) =>
        service.travel(() => {
          const { status } = service.publish(channel, JSON.stringify(message), null, false);
          service.travel(() => (status === 200 ? resolve({}) : reject({ status: { statusCode: status } })));
        }),
      ),
  };
  return client as unknown as PubNub;
}
