// In a hall on PubNub, a message for each guest would be too many publishes, and a broadcast too many deliveries.
// So guests share a channel with their group, and each group gets its replies in one message at a time.
import { WAKING, groupOf } from '../../transport/channels';
import type { PendingReply } from '../pending-replies';
import {
  type Delivery,
  type Outlet,
  type Parts,
  type Snapshot,
  isForGroup,
  lacksView,
  withReplies,
} from './delivery';

/** With this many messages unsent, replies are held back, so that later ones can share their message. */
const MOST_BACKLOG = 8;
const BACKLOG_WAIT_MS = 50;

type Channel = number | typeof WAKING;

export class Groups implements Delivery {
  /** When each channel may next be published on. */
  private readonly freeAt = new Map<Channel, number>();

  constructor(private readonly viewAwaitsBroadcast: () => boolean) {}

  sendDue(outlet: Outlet, { view, live }: Snapshot): number {
    // The view goes once to all the phones that have just woken. Sent to their groups, everyone would
    // get it many times.
    const waking = byChannel(outlet).get(WAKING);
    if (waking && this.isFree(WAKING, outlet)) {
      outlet.send({ view, live }, [WAKING]);
      this.freeAt.set(WAKING, outlet.now + outlet.cadence.broadcastMs);
      for (const reply of waking) reply.rev = undefined;
    }
    this.sendToGroups(outlet, (replies) => {
      const withLive = replies.some(({ echo }) => echo);
      // A tally for a view that has yet to be broadcast would make everyone who hears it ask for that view.
      const withView = this.viewAwaitsBroadcast() || replies.some((reply) => lacksView(reply, outlet));
      return { view: withLive && withView ? view : undefined, live: withLive ? live : undefined };
    });
    const stillWaiting = [...byChannel(outlet).keys()].map((channel) => this.freeAt.get(channel) ?? 0);
    return Math.max(Math.min(...stillWaiting), outlet.now + BACKLOG_WAIT_MS);
  }

  /** A group that also needs a full receipt is left for the next commit, so that one message carries both. */
  sendCounted(outlet: Outlet): void {
    this.sendToGroups(outlet, (replies) =>
      replies.every((reply) => outlet.replies.isCounted(reply)) ? {} : undefined,
    );
  }

  /** `partsFor` gives what goes beside a group's replies, or nothing if the group is to wait. */
  private sendToGroups(outlet: Outlet, partsFor: (replies: PendingReply[]) => Parts | undefined): void {
    for (const [channel, replies] of byChannel(outlet)) {
      const parts = channel !== WAKING && this.isFree(channel, outlet) && partsFor(replies);
      if (!parts) continue;
      const ids = replies.map(({ id }) => id);
      outlet.send(withReplies(parts, replies, outlet), ids);
      this.freeAt.set(channel, outlet.now + outlet.cadence.groupMs);
    }
  }

  private isFree(channel: Channel, { now, backlog }: Outlet): boolean {
    return (this.freeAt.get(channel) ?? 0) <= now && backlog < MOST_BACKLOG;
  }
}

/** The lean phones' replies, by the channel that each waits for. The channel that has waited longest comes first. */
function byChannel(outlet: Outlet): Map<Channel, PendingReply[]> {
  const channels = new Map<Channel, PendingReply[]>();
  for (const reply of outlet.replies.all.filter((each) => isForGroup(each, outlet))) {
    const channel = reply.waking && lacksView(reply, outlet) ? WAKING : groupOf(reply.id);
    channels.set(channel, [...(channels.get(channel) ?? []), reply]);
  }
  return channels;
}
