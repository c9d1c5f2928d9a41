// When the host next commits. A commit costs time in proportion to the room, so big rooms commit less often and in
// bigger batches, and less often still on a busy computer.
import { Alarm, type World } from '../world';

const GAP_MS_PER_GUEST = 0.1;
/**
 * A save of the whole room is followed by a rest of so many times as long as the last commit took, up to a limit for
 * each guest. Saves would otherwise pile up, and every answer waits for its save.
 */
const REST = { times: 3, mostMsPerGuest: 1 };
/** A shorter wait may be lost in rounding, and would then be set again for ever. */
const SHORTEST_WAIT_MS = 0.001;

export class CommitTimer {
  /** When the next commit is due. */
  dueAt = Infinity;
  private earliestAt = -Infinity;
  private restUntil = -Infinity;
  private lastTookMs = 0;
  private stopped = false;
  private readonly alarm: Alarm;

  constructor(
    private readonly world: World,
    private readonly commit: () => void,
  ) {
    this.alarm = new Alarm(world);
  }

  /** Schedules a commit in `ms`, unless one is due sooner. */
  setIn(ms: number): void {
    const now = this.world.now();
    const at = Math.max(now + (ms > 0 ? Math.max(ms, SHORTEST_WAIT_MS) : 0), this.earliestAt);
    if (this.stopped || at >= this.dueAt) return;
    this.dueAt = at;
    this.alarm.set(at - now, this.commit);
  }

  /** The same for what can wait for a rest to end. The host's own actions and a round's deadline cannot. */
  setAfterRest(ms: number): void {
    this.setIn(Math.max(ms, this.restUntil - this.world.now()));
  }

  /** The commit that was due began at `at`. `savesWhole` says that the next will save the whole room. */
  began(at: number, guests: number, savesWhole: boolean): void {
    this.dueAt = Infinity;
    this.earliestAt = at + guests * GAP_MS_PER_GUEST;
    this.restUntil =
      at + (savesWhole ? Math.min(REST.times * this.lastTookMs, guests * REST.mostMsPerGuest) : 0);
  }

  /** The commit that began at `beganAt` has been saved. */
  saved(beganAt: number): void {
    this.lastTookMs = this.world.now() - beganAt;
  }

  stop(): void {
    this.stopped = true;
    this.alarm.clear();
  }
}
