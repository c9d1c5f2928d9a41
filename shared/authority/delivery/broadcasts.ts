// Messages to every phone: the room's news, and any replies that no other way takes.
// Each costs a delivery for every guest, and on PubNub money, so news is gathered and sent at a bounded rate.
import { isHall } from '../../transport/transport';
import type { PendingReply } from '../pending-replies';
import { type Delivery, type Outlet, type Snapshot, lacksView, withReplies } from './delivery';

const TALLY_MS_PER_GUEST = 1;
/** A quiet host broadcasts after this share of a heartbeat, before any phone would ask whether it is there. */
const HEARTBEAT_SHARE = 0.85;

/**
 * What phones have yet to hear: a new round, another change of the view, a change of the countdown, how many are here,
 * their names and who is asleep, or the tally.
 */
type News = 'round' | 'view' | 'timer' | 'count' | 'people' | 'tally';

export class Broadcasts implements Delivery {
  /** Each with the time since when it has waited. */
  readonly news = new Map<News, number>();
  private sentAt = -Infinity;
  /** How many broadcasts have followed the last one that needed repeating. */
  private repeats = Infinity;

  constructor(private readonly anyoneAwake: () => boolean) {}

  note(news: News, now: number): void {
    if (!this.news.has(news)) this.news.set(news, now);
  }

  sendDue(outlet: Outlet, { view, live }: Snapshot): number {
    const { news } = this;
    const dueAt = this.dueAt(outlet);
    if (dueAt > outlet.now) return dueAt;
    const replies = repliesFor(outlet);
    const withView = news.has('view') || replies.some((reply) => lacksView(reply, outlet));
    outlet.send(withReplies({ view: withView ? view : undefined, live }, replies, outlet));
    if ([...news.keys()].some((each) => isRepeated(each, outlet))) this.repeats = 0;
    else if (news.size > 0 || replies.length === 0) this.repeats += 1;
    news.clear();
    this.sentAt = outlet.now;
    return this.dueAt(outlet);
  }

  private dueAt(outlet: Outlet): number {
    const { news, sentAt, repeats } = this;
    const { cadence, guests } = outlet;
    if (news.has('round')) return -Infinity;
    if (news.has('view') || news.has('timer') || repliesFor(outlet).length > 0)
      return sentAt + cadence.broadcastMs;
    // A big room's tally waits from the first ballot on, which would otherwise be broadcast alone.
    if (news.size > 0) return (isSlow(outlet) ? Math.min(...news.values()) : sentAt) + tallyMs(outlet);
    const repeatMs = guests > 0 && !(isSlow(outlet) && repeats > 0) ? cadence.repeatsMs[repeats] : undefined;
    if (repeatMs !== undefined) return sentAt + Math.max(tallyMs(outlet), repeatMs);
    return !cadence.addressed && this.anyoneAwake()
      ? sentAt + cadence.heartbeatMs * HEARTBEAT_SHARE
      : Infinity;
  }
}

/** In a hall, lean phones get their replies in groups. */
const repliesFor = ({ replies, cadence, guests }: Outlet): PendingReply[] =>
  replies.all.filter(({ lean }) => !(lean && isHall(cadence, guests)));

/** The least time between two broadcasts of news that is not urgent. */
const tallyMs = ({ cadence, guests }: Outlet): number =>
  Math.max(isHall(cadence, guests) ? cadence.groupMs : cadence.broadcastMs, guests * TALLY_MS_PER_GUEST);

/** The room is so big that its tallies are further apart than repeats would be. It then gets one repeat only. */
const isSlow = (outlet: Outlet): boolean => tallyMs(outlet) > (outlet.cadence.repeatsMs[0] ?? 0);

/**
 * Where broadcasts are costly, a tally and who is asleep are sent once: if that is lost, the next broadcast
 * has them too.
 */
const isRepeated = (news: News, outlet: Outlet): boolean =>
  news === 'tally'
    ? outlet.cadence.addressed && !isSlow(outlet)
    : news !== 'people' || outlet.cadence.addressed;
