// On the relay, a message to one guest costs next to nothing, so every reply goes at once and only to
// those it concerns.
import type { PendingReply } from '../pending-replies';
import { type Delivery, type Outlet, lacksView } from './delivery';

/** Guests who share a message each get all of it, so batches of replies are small. The co-host shares none. */
const PER_MESSAGE = { views: 200, receipts: 2, counted: 4 };

/** More ballots than this many messages hold mean a busy host. It then signs fewer and longer messages. */
const USUAL_MESSAGES = 8;
const MOST_COUNTED_PER_MESSAGE = 32;

function* batches(replies: PendingReply[], size: number): Generator<[PendingReply[], string[]]> {
  for (let from = 0; from < replies.length; from += size) {
    const batch = replies.slice(from, from + size);
    yield [batch, batch.map(({ id }) => id)];
  }
}

function sendCounted({ replies, send }: Outlet): void {
  const counted = replies.all.filter((reply) => replies.isCounted(reply));
  const size = Math.min(Math.ceil(counted.length / USUAL_MESSAGES), MOST_COUNTED_PER_MESSAGE);
  for (const [batch, ids] of batches(counted, Math.max(size, PER_MESSAGE.counted)))
    send(replies.take(batch), ids);
}

export const direct: Delivery = {
  sendCounted,
  sendDue(outlet, snapshot) {
    const { replies, send } = outlet;
    const lacking = replies.all.filter((reply) => lacksView(reply, outlet));
    for (const [, ids] of batches(lacking, PER_MESSAGE.views)) send(snapshot, ids);
    sendCounted(outlet);
    const cohosts = replies.all.filter((reply) => replies.isCohosts(reply));
    const others = replies.all.filter((reply) => !replies.isCohosts(reply));
    for (const [batch, ids] of [...batches(others, PER_MESSAGE.receipts), ...batches(cohosts, 1)])
      send({ ...replies.take(batch), live: batch.some(({ echo }) => echo) ? snapshot.live : undefined }, ids);
    return Infinity;
  },
};
