import type { Asking } from '../protocol/up';
import { Alarm } from '../world';
import type { PartPorts } from './ports';

const LONGEST_GAP_MS = 1800;
/** A big room is answered in batches, so its phones wait longer before they send again. */
const GAP_MS_PER_GUEST = 0.5;
/** After this many tries the host is not just slow, and asking less often spares batteries and bills. */
const EAGER_TRIES = 25;
const PATIENT_GAP_MS = 10_000;
/**
 * A spectator may be left open for days with no party. Its hellos back off to this gap, which is safe because a
 * host that starts announces itself.
 */
const SPECTATOR_GAP_MS = 300_000;

/** Sends something again and again, with jittered back-off, until it is stopped. */
export class Resender {
  active = false;
  private tries = 0;
  private readonly alarm: Alarm;

  constructor(
    private readonly ports: PartPorts,
    private readonly message: (tries: number) => Asking | undefined,
  ) {
    this.alarm = new Alarm(ports.world);
  }

  /** Sends now, and begins the back-off again. */
  start(): void {
    this.active = true;
    this.tries = 0;
    this.sendNow();
  }

  stop(): void {
    this.active = false;
    this.alarm.clear();
  }

  /** Sends now, and goes on backing off. */
  sendNow(): void {
    const tries = this.tries++;
    this.alarm.set(this.gapAfter(tries) * (0.75 + this.ports.world.random() / 2), () => this.sendNow());
    const message = this.message(tries);
    if (message) this.ports.send(message, tries);
  }

  private gapAfter(tries: number): number {
    const first = this.ports.cadence().resendMs + this.ports.crowd() * GAP_MS_PER_GUEST;
    if (this.ports.watching) return Math.min(first * 2 ** tries, SPECTATOR_GAP_MS);
    return tries < EAGER_TRIES ? Math.min(first * 1.3 ** tries, LONGEST_GAP_MS) : PATIENT_GAP_MS;
  }
}
