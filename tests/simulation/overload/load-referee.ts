// Watches what today's phones send. Released phones keep a fixed pace that no host can change, so they are not judged.
import assert from 'node:assert/strict';
import { lanesFor } from '../../../shared/transport/channels';
import type { Hall } from './hall';

/** Longer than the gap between two sends of a ballot in a full hall, so that every waiting phone is in each window. */
const WINDOW_MS = 5000;
const SAMPLE_MS = 250;
/** The host counts as behind once a message has waited this long. */
const BEHIND_MS = 250;

export class LoadReferee {
  private readonly sent: number[] = [];
  private readonly caughtUp: number[] = [];
  private readonly tapped: number[] = [];

  constructor(private readonly hall: Hall) {
    const { world, lines, computer } = hall;
    lines.onUp = (id) =>
      void (hall.seated[Number(id.replace(/^g+/, ''))]?.isReleased || this.sent.push(world.now()));
    const sample = (): void => {
      if (!computer.isStalled && hall.waitedMs() < BEHIND_MS) this.caughtUp.push(world.now());
      world.after(SAMPLE_MS, sample);
    };
    sample();
  }

  /** A guest has done something, which may add to the load whatever the host's state. */
  noteTap(): void {
    this.tapped.push(this.hall.world.now());
  }

  /** Throws if a promise was broken since `from`. Returns the most messages a second in any window. */
  judge(from: number): number {
    const { world, lines, seated } = this.hall;
    const lanes = lines.cadence.addressed ? 1 : lanesFor(seated.length);
    const capacity = (lines.cadence.messagesPerSecond * lanes * WINDOW_MS) / 1000;
    const within = (times: number[], start: number, windows = 1): number =>
      times.filter((time) => time >= start && time < start + windows * WINDOW_MS).length;
    let most = 0;
    for (let start = from; start + 2 * WINDOW_MS <= world.now(); start += 1000) {
      const [first, second] = [within(this.sent, start), within(this.sent, start + WINDOW_MS)];
      const when = `${(start - from) / 1000} s in`;
      most = Math.max(most, first);
      assert(
        first <= capacity,
        `a room sends less than its transport takes: ${first} of ${capacity}, ${when}`,
      );
      if (within(this.caughtUp, start, 2) > 0 || within(this.tapped, start, 2) > 0) continue;
      // It may dip and recover, as phones put off a repeat, but it must reach no new peak.
      // Phones send at random moments, so a window's count varies by a few times its square root.
      const chance = 4 * Math.sqrt(most + 10);
      assert(
        second <= most + chance,
        `load does not grow while the host is behind: ${most} at most, then ${second}, ${when}`,
      );
    }
    return (1000 * most) / WINDOW_MS;
  }
}
