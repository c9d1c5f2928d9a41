import type { Choice } from '../../shared/protocol/page';
import type { FoundChoice } from '../adapters/adapter';

/** The party runs its own countdown. It is sent a new deadline only when the two differ by more than this. */
const TOLERANCE_MS = 150;

/** A busy page can delay a look by this much, so the time left that we read may be this stale. */
const LONGEST_LAG_MS = 1500;

interface Statement {
  ms: number;
  id: string | undefined;
  video: HTMLVideoElement | undefined;
  /** On the video's clock, or on the wall clock without one. */
  endsAt: number;
}

/** Turns a player's occasional statements of the time left into a deadline that follows the video. */
export class Deadline {
  private stated: Statement | undefined;
  private told: (NonNullable<Choice['deadline']> & { at: number }) | undefined;
  private lastClock = Infinity;

  /** Call this on every look at the page, also while the options are still hidden. */
  read(choice: FoundChoice | undefined, player: HTMLVideoElement | undefined): Choice['deadline'] {
    const runsOn = choice?.timing === 'runs-on';
    const video = (runsOn || choice?.timing === 'film') && player?.readyState ? player : undefined;
    const clock = video ? video.currentTime * 1000 : performance.now();
    // A video that is buffering its frames may still advance with its sound.
    const moving = !video || video.readyState > video.HAVE_CURRENT_DATA || clock > this.lastClock;
    this.lastClock = clock;
    // Options over a video that runs on last to its end at most.
    const videoEnd = runsOn && video ? video.duration * 1000 : undefined;
    const endsAt = choice?.endsAtMs ?? videoEnd ?? this.statedEnd(choice, video, clock);
    if (endsAt === undefined) return undefined;
    return {
      remainingMs: Math.round(Math.min(Math.max(0, endsAt - clock) / (video?.playbackRate || 1), 2 ** 30)),
      running: moving && !video?.paused && video?.playbackRate !== 0,
    };
  }

  /** Whether the party's own countdown, begun at the last `tell`, now differs from `deadline`. */
  isNews(deadline: Choice['deadline']): boolean {
    const { told } = this;
    if (!told || !deadline) return Boolean(told) !== Boolean(deadline);
    const expected = Math.max(0, told.remainingMs - (told.running ? performance.now() - told.at : 0));
    return told.running !== deadline.running || Math.abs(expected - deadline.remainingMs) > TOLERANCE_MS;
  }

  tell(deadline: Choice['deadline']): void {
    this.told = deadline && { ...deadline, at: performance.now() };
  }

  private statedEnd(
    choice: FoundChoice | undefined,
    video: Statement['video'],
    clock: number,
  ): number | undefined {
    const ms = choice?.options.length ? choice.remainingMs : undefined;
    if (!choice || ms === undefined || !Number.isFinite(ms)) return (this.stated = undefined);
    const earlier = this.stated?.id === choice.id && this.stated?.video === video ? this.stated : undefined;
    if (earlier?.ms === ms) return earlier.endsAt;
    // Lag only ever makes a deadline look later, so of two that nearly agree, the earlier is the true one.
    const slip = earlier ? clock + ms - earlier.endsAt : 0;
    this.stated = {
      ms,
      id: choice.id,
      video,
      endsAt: clock + ms - (slip > 0 && slip < LONGEST_LAG_MS ? slip : 0),
    };
    return this.stated.endsAt;
  }
}
