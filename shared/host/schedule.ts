// When the next broadcast is due. Each costs a delivery a guest, and on PubNub money.
import { usesGroups } from '../transport/channels';
import type { Cadence } from '../transport/transport';

const TALLY_MS_PER_GUEST = 1;
/** A host's sign of life comes this far into a heartbeat, before any phone would ask. */
const BEAT_SHARE = 0.85;

/**
 * What phones have yet to hear: a new round, another change of the view or the countdown, how many are here,
 * their names and who is asleep, or the tally.
 */
export type News = 'round' | 'urgent' | 'count' | 'people' | 'tally';

export interface Crowd {
  guests: number;
  anyAwake: boolean;
}

export class Schedule {
  /** With the time since when. */
  private readonly news = new Map<News, number>();
  private sentAt = -Infinity;
  private repeats = Infinity;

  note(news: News, now: number): void {
    if (!this.news.has(news)) this.news.set(news, now);
  }

  /** `answers`: receipts are waiting to ride on it. */
  dueAt(cadence: Cadence, { guests, anyAwake }: Crowd, answers: boolean): number {
    const { news, sentAt } = this;
    if (news.has('round')) return -Infinity;
    if (answers || news.has('urgent')) return sentAt + cadence.broadcastMs;
    const gap = gapOf(cadence, guests);
    const slow = isSlow(cadence, guests);
    // A big room's tally waits from the first ballot on, which would otherwise be broadcast alone.
    if (news.size > 0) return (slow ? Math.min(...news.values()) : sentAt) + gap;
    const repeat = guests > 0 && !(slow && this.repeats > 0) ? cadence.repeatsMs[this.repeats] : undefined;
    if (repeat !== undefined) return sentAt + Math.max(gap, repeat);
    return anyAwake && !cadence.addressed ? sentAt + cadence.heartbeatMs * BEAT_SHARE : Infinity;
  }

  sent(cadence: Cadence, guests: number, answers: boolean, now: number): void {
    const { news } = this;
    if ([...news.keys()].some((each) => isRepeated(each, cadence, guests))) this.repeats = 0;
    else if (news.size > 0 || !answers) this.repeats += 1;
    news.clear();
    this.sentAt = now;
  }
}

/** Where broadcasts are dear, some news is said once: the next broadcast makes good its loss. */
function isRepeated(news: News, cadence: Cadence, guests: number): boolean {
  if (news === 'tally') return cadence.addressed && !isSlow(cadence, guests);
  return news !== 'people' || cadence.addressed;
}

function gapOf(cadence: Cadence, guests: number): number {
  const least = usesGroups(cadence, guests) ? cadence.groupMs : cadence.broadcastMs;
  return Math.max(least, guests * TALLY_MS_PER_GUEST);
}

/** A room so big that its tallies are slower than the repeats gets one repeat only. */
const isSlow = (cadence: Cadence, guests: number): boolean =>
  gapOf(cadence, guests) > (cadence.repeatsMs[0] ?? 0);
