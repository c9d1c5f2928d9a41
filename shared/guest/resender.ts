import { MAX_GUESTS } from '../limits';
import type { Asking } from '../protocol/up';
import { JITTER, WAIT_PER_LAG, leastGapMs } from '../transport/budget';
import { Alarm } from '../world';
import type { PartPorts } from './ports';

/** Each gap is this much longer than the one before. */
const GROWTH = 1.3;
/** A big room's gaps grow to this many times what its budget asks for. */
const MOST_EASING = 3;
/** The usual back-off stops here. The room's budget, or a host that is behind, may ask for longer. */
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
/** Until the host answers, this many messages may go at once: a tap, and its correction. Later ones wait their turn. */
const PROMPT_STARTS = 2;
/** A phone cannot tell how many are joining with it. With each unanswered try, it guesses this many times more. */
const CROWD_GUESS_FACTOR = 3;

export interface Resending {
  /** What to send, if anything. It has been sent `tries` times before. */
  message(tries: number): Asking | undefined;
  /** One of `SHARES`. */
  share(): number;
  /** The host has yet to let this phone in, so it is not counted in the room's size. */
  isJoining?(): boolean;
}

/** Sends something again and again until it is stopped, with jittered back-off and within the room's budget. */
export class Resender {
  active = false;
  private tries = 0;
  private promptStarts = 0;
  private sentAt = -Infinity;
  private readonly alarm: Alarm;

  constructor(
    private readonly ports: PartPorts,
    private readonly resending: Resending,
  ) {
    this.alarm = new Alarm(ports.world);
  }

  /** For a cause of this phone's own, such as a tap. It sends now, and begins the back-off again. */
  start(): void {
    const isPrompt = this.promptStarts++ < PROMPT_STARTS;
    this.begin((gapMs) => (isPrompt ? 0 : this.msUntil(gapMs)));
  }

  /**
   * For a cause that the whole room may have at the same moment, such as a host that is back. In a big room it sends
   * at a random moment within its gap.
   */
  startInTurn(): void {
    this.begin((gapMs) => gapMs && Math.max(this.msUntil(gapMs), this.ports.world.random() * gapMs));
  }

  stop(): void {
    this.active = false;
    this.promptStarts = 0;
    this.sentAt = -Infinity;
    this.alarm.clear();
  }

  /** Sends now, and goes on backing off. */
  sendNow(): void {
    const { world } = this.ports;
    const tries = this.tries++;
    const jitter = 1 - JITTER + 2 * JITTER * world.random();
    this.sentAt = world.now();
    this.sendAfter(() => this.gapAfter(tries) * jitter);
    const message = this.resending.message(tries);
    if (message) this.ports.send(message, tries);
  }

  /** `waitMs` is given the least gap that the room's budget allows. */
  private begin(waitMs: (gapMs: number) => number): void {
    this.active = true;
    this.tries = 0;
    const ms = waitMs(this.budgetedGapMs(0));
    if (ms > 0) this.alarm.set(ms, () => this.sendNow());
    else this.sendNow();
  }

  /** The gap is worked out again at its end, because the host may have said meanwhile that it is behind. */
  private sendAfter(gapMs: () => number): void {
    const plannedMs = gapMs();
    this.alarm.set(this.msUntil(plannedMs), () =>
      gapMs() > plannedMs ? this.sendAfter(gapMs) : this.sendNow(),
    );
  }

  /** How much is left of a gap that began with the last send. */
  private msUntil(gapMs: number): number {
    return this.sentAt + gapMs - this.ports.world.now();
  }

  private gapAfter(tries: number): number {
    const { cadence, load, watching } = this.ports;
    const first = cadence().resendMs + load.guests * GAP_MS_PER_GUEST;
    if (watching) return Math.min(first * 2 ** tries, SPECTATOR_GAP_MS);
    const backOff = tries < EAGER_TRIES ? Math.min(first * GROWTH ** tries, LONGEST_GAP_MS) : PATIENT_GAP_MS;
    // The first three repeats use the phone's whole budget, since a ballot has only seconds. Later ones ease off.
    const easing = Math.min(GROWTH ** Math.max(0, tries - 2), MOST_EASING);
    return Math.max(
      backOff + WAIT_PER_LAG * load.behindMs,
      this.budgetedGapMs(tries) * (this.resending.isJoining?.() ? 1 : easing),
    );
  }

  private budgetedGapMs(tries: number): number {
    const { cadence, load } = this.ports;
    const guess = this.resending.isJoining?.() ? Math.min(CROWD_GUESS_FACTOR ** tries, MAX_GUESTS) : 1;
    const size = { guests: Math.max(load.guests, guess), lanes: load.lanes };
    return leastGapMs(cadence(), size, this.resending.share());
  }
}
