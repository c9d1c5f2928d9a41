// Messages to every phone: the room's news, and any replies that cannot go directly or to a group.
// Each costs a delivery for every guest, and on PubNub money, so news is gathered and sent at a bounded rate.
import { isHall } from '../../transport/transport';
import type { PendingReply } from '../pending-replies';
import { type Delivery, type Outlet, type Snapshot, isForGroup, lacksView, withReplies } from './delivery';

const TALLY_MS_PER_GUEST = 1;
/** A quiet host broadcasts after this share of a heartbeat, before any phone would ask whether it is there. */
const HEARTBEAT_SHARE = 0.85;

/**
 * What phones have yet to hear: a new round, another change of the view, a change of the countdown, how many are here,
 * their names and who is asleep, the tally, or how far behind the host is.
 */
type News = 'round' | 'view' | 'timer' | 'count' | 'people' | 'tally' | 'lag';

/** Why the next broadcast will be sent, from the most pressing reason to the least. */
type State =
  /** A round has opened. It is announced at once. */
  | 'new-round'
  /** The view, the countdown or the host's lag has changed, or a phone awaits a reply. It goes as soon as the transport allows. */
  | 'urgent'
  /** Only tallies and the list of guests have changed. More such changes are gathered first. */
  | 'gathering'
  /** Nothing is new. The last news is repeated, for phones that missed it. */
  | 'repeating'
  /** Nothing is left to repeat. One broadcast a heartbeat saves every phone from asking whether the host is there. */
  | 'keeping-alive'
  /** Nothing is sent until there is news. */
  | 'idle';

export class Broadcasts implements Delivery {
  /** Each kind of unsent news, with the time at which it first came up. */
  readonly news = new Map<News, number>();
  private sentAt = -Infinity;
  /** How many broadcasts have followed the last one that needed repeating. */
  private repeats = Infinity;

  constructor(private readonly anyoneAwake: () => boolean) {}

  note(news: News, now: number): void {
    if (!this.news.has(news)) this.news.set(news, now);
  }

  sendDue(outlet: Outlet, snapshot: Snapshot): number {
    if (this.dueAt(outlet) <= outlet.now) this.send(outlet, snapshot);
    return this.dueAt(outlet);
  }

  private state(outlet: Outlet): State {
    const { news } = this;
    if (news.has('round')) return 'new-round';
    if (news.has('view') || news.has('timer') || news.has('lag') || repliesFor(outlet).length > 0)
      return 'urgent';
    if (news.size > 0) return 'gathering';
    if (this.repeats < repeatGaps(outlet).length) return 'repeating';
    return !outlet.cadence.addressed && this.anyoneAwake() ? 'keeping-alive' : 'idle';
  }

  private dueAt(outlet: Outlet): number {
    const { sentAt } = this;
    switch (this.state(outlet)) {
      case 'new-round':
        return -Infinity;
      case 'urgent':
        return sentAt + outlet.cadence.broadcastMs;
      case 'gathering':
        // A big room counts the gap from its first ballot, which would otherwise be broadcast alone.
        return (isBig(outlet) ? Math.min(...this.news.values()) : sentAt) + tallyMs(outlet);
      case 'repeating':
        return sentAt + Math.max(tallyMs(outlet), repeatGaps(outlet)[this.repeats] ?? 0);
      case 'keeping-alive':
        return sentAt + outlet.cadence.heartbeatMs * HEARTBEAT_SHARE;
      case 'idle':
        return Infinity;
    }
  }

  private send(outlet: Outlet, { view, live }: Snapshot): void {
    const { news } = this;
    const replies = repliesFor(outlet);
    const withView = news.has('view') || replies.some((reply) => lacksView(reply, outlet));
    outlet.send(withReplies({ view: withView ? view : undefined, live }, replies, outlet));
    const isOnlyReplies = news.size === 0 && replies.length > 0;
    if ([...news.keys()].some((each) => needsRepeating(each, outlet))) this.repeats = 0;
    else if (!isOnlyReplies) this.repeats += 1;
    news.clear();
    this.sentAt = outlet.now;
  }
}

/** The replies that go in a broadcast. In a hall, lean phones get theirs in groups instead. */
const repliesFor = (outlet: Outlet): PendingReply[] =>
  outlet.replies.all.filter((reply) => !(isHall(outlet.cadence, outlet.guests) && isForGroup(reply, outlet)));

/** The least time between two broadcasts of news that is not urgent. */
const tallyMs = ({ cadence, guests }: Outlet): number =>
  Math.max(isHall(cadence, guests) ? cadence.groupMs : cadence.broadcastMs, guests * TALLY_MS_PER_GUEST);

/** True if the room is so big that its tallies are further apart than repeats would be. */
const isBig = (outlet: Outlet): boolean => tallyMs(outlet) > (outlet.cadence.repeatsMs[0] ?? 0);

/** The wait before each repeat. An empty room gets none, and a big room only one. */
function repeatGaps(outlet: Outlet): number[] {
  if (outlet.guests === 0) return [];
  return outlet.cadence.repeatsMs.slice(0, isBig(outlet) ? 1 : undefined);
}

/** Where broadcasts are costly, tallies and the list of guests are sent once, since the next broadcast has them too. */
function needsRepeating(news: News, outlet: Outlet): boolean {
  if (news === 'tally') return outlet.cadence.addressed && !isBig(outlet);
  if (news === 'lag') return false;
  if (news === 'people') return outlet.cadence.addressed;
  return true;
}
