// Whether this phone and the host still hear each other, and when the phone should speak up.
//
//   The host:   answered ──a question is sent──▶ awaited ──3.5 s──▶ silent.   A reply leads back to `answered`.
//   The page:   asleep ◀──▶ awake ◀──▶ listening.                             Each can lead to `stopped`, which is final.
//
// `listening`: in a hall, a phone that has just connected first waits for the view that another's hello may bring.
//
// Invariants:
// - The `silence` timer runs only while the host is `awaited`, and `listened` only while the page is `listening`.
// - A page that is `asleep` has no `heartbeat` or `here` timer, and no `probe` or `renew` timer.
// - Nor does either of those two run while the host is `silent`: hellos are then being resent, and each one probes.
//   Only a guest's phone that has never heard the host goes on renewing, because its hellos are minutes apart.
// - A page that is `stopped` has no timers.
import { MOST_COUNTING_MS } from '../limits';
import { SHARES, WAIT_PER_LAG, leastGapMs } from '../transport/budget';
import type { Cancel } from '../world';
import type { PartPorts } from './ports';
import type { Latest } from './sync';

/** How long the host may leave something unanswered before the phone says so. */
const SILENCE_MS = 3500;
/** How long after a round's time is up its result may still be on its way. */
const RESULT_MS = 1500;
/** "Still here" leaves this long before the host would take the phone to be asleep. */
const HERE_LEAD_MS = 2500;
/** Timers are set a random time apart, which grows with the room, so that its phones do not all speak at once. */
const SPREAD_MS_PER_GUEST = { here: 40, refresh: 10, listened: 0.4, probe: 0.5 };
const MOST_PROBE_SPREAD_MS = 500;

/** What the phone does when each timer runs out. */
export interface Timeouts {
  /** The host has not been heard for a heartbeat. */
  heartbeat(): void;
  /** The phone has said nothing for so long that the host is about to take it to be asleep. */
  here(): void;
  /** It is this phone's turn to ask for a new receipt. */
  refresh(): void;
  /** It has listened, and no view has come. */
  listened(): void;
  /** A round's time is up, and no result has come. */
  result(): void;
  /** The host has left a question unanswered. */
  silence(): void;
  /** The connection is in doubt. */
  probe(): void;
  /** Between rounds, the long poll is due to be replaced. */
  renew(): void;
}

type PageState = 'awake' | 'listening' | 'asleep' | 'stopped';

export class Liveness {
  private host: 'answered' | 'awaited' | 'silent' = 'answered';
  private pageState: PageState = 'awake';
  private readonly timers = new Map<keyof Timeouts, Cancel>();

  constructor(
    private readonly ports: PartPorts,
    private readonly timeouts: Timeouts,
  ) {}

  get page(): PageState {
    return this.pageState;
  }

  get hostSilent(): boolean {
    return this.host === 'silent';
  }

  /** Whether a guest may be looking at the page. */
  get isVisible(): boolean {
    return this.page === 'awake' || this.page === 'listening';
  }

  /** A message that needs a reply is leaving. It has been sent `tries` times before. */
  asked(tries: number): void {
    if (tries > 1) this.timeouts.probe();
    this.planHere();
    if (this.host === 'answered') this.awaitAnswer();
  }

  /** The host says that it is behind, so it is not silent, however long its answer takes, and needs no heartbeat. */
  heardBusy(): void {
    this.heard();
    if (this.host !== 'answered') this.awaitAnswer();
  }

  answered(): void {
    this.host = 'answered';
    this.clear('silence');
    this.heard();
  }

  /** The host is there, so this phone need not ask for a while. */
  heard(): void {
    const { cadence, world } = this.ports;
    if (this.isVisible) this.set('heartbeat', cadence().heartbeatMs * (0.9 + world.random() / 10));
  }

  refreshSoon(): void {
    if (!this.timers.has('refresh')) this.set('refresh', this.spread(SPREAD_MS_PER_GUEST.refresh));
  }

  listen(): void {
    if (!this.isVisible) return;
    this.enter('listening');
    this.set('listened', this.spread(SPREAD_MS_PER_GUEST.listened), () => this.enter('awake'));
  }

  enter(page: PageState): void {
    if (this.page === 'stopped') return;
    this.pageState = page;
    this.clear('listened');
    if (page === 'asleep') this.clear('heartbeat', 'here', 'probe', 'renew');
    if (page === 'stopped') this.clear(...this.timers.keys());
  }

  /** Sets two timers: one for a round's overdue result, and one to probe a connection that has gone quiet. */
  expect({ view, live, at }: Latest): void {
    const timer = view?.round && live?.timer;
    const leftMs = timer?.running ? timer.remainingMs : timer?.counting ? MOST_COUNTING_MS : Infinity;
    this.set('result', at + leftMs + RESULT_MS - this.ports.world.now());
    this.planProbe(view);
  }

  private awaitAnswer(): void {
    this.host = 'awaited';
    const { load, cadence } = this.ports;
    // In a big room, one lost ballot and its repeat take longer than the usual silence.
    const repeatsMs = 2 * leastGapMs(cadence(), load, SHARES.ballot);
    this.set('silence', SILENCE_MS + repeatsMs + WAIT_PER_LAG * load.behindMs, () => {
      this.host = 'silent';
      this.planProbe(undefined);
    });
  }

  private planProbe(view: Latest['view']): void {
    this.clear('probe', 'renew');
    const awaitsFirstWord = !this.ports.load.isKnown && !this.ports.watching;
    if (!this.isVisible || (this.host === 'silent' && !awaitsFirstWord) || view?.ended) return;
    const { quietMs, renewMs } = this.ports.cadence();
    const spreadMs = this.spread(SPREAD_MS_PER_GUEST.probe, MOST_PROBE_SPREAD_MS);
    const [name, ms] = view?.round ? (['probe', quietMs] as const) : (['renew', renewMs] as const);
    this.set(name, ms + spreadMs, () => this.planProbe(view));
  }

  /** `here` is due later than a heartbeat, so a phone that says hello at every heartbeat never sends it. */
  private planHere(): void {
    const { awayMs, heartbeatMs } = this.ports.cadence();
    const latestMs = awayMs - HERE_LEAD_MS;
    if (this.isVisible)
      this.set('here', latestMs - this.spread(SPREAD_MS_PER_GUEST.here, latestMs - heartbeatMs), () =>
        this.planHere(),
      );
  }

  private spread(msPerGuest: number, mostMs = Infinity): number {
    return this.ports.world.random() * Math.min((this.ports.load.guests - 1) * msPerGuest, mostMs);
  }

  /** When the timer runs out, `advance` moves the states on, and then the phone is told. */
  private set(name: keyof Timeouts, ms: number, advance?: () => void): void {
    this.clear(name);
    if (ms === Infinity || this.page === 'stopped') return;
    const cancel = this.ports.world.after(Math.max(0, ms), () => {
      this.timers.delete(name);
      advance?.();
      this.timeouts[name]();
    });
    this.timers.set(name, cancel);
  }

  private clear(...names: (keyof Timeouts)[]): void {
    for (const name of names) {
      this.timers.get(name)?.();
      this.timers.delete(name);
    }
  }
}
