import type { Cadence } from '../transport/transport';
import { Alarm, type World } from '../world';
import type { Shown } from './sync';

/** How long the host may leave something unanswered before the phone says so. */
const SILENCE_MS = 3500;
/** How long after a round's time is up its result may still be on its way. */
const RESULT_MS = 1500;
/** "Still here" leaves this long before the host would take the phone to be asleep. */
const HERE_LEAD_MS = 2500;
/** A big room's phones have all voted at once, and must not all speak at once again. */
const SPREAD_MS_PER_GUEST = { here: 40, refresh: 10, greeting: 0.4, probe: 0.5 };
const PROBE_SPREAD_MS = 500;

interface LivenessPorts {
  world: World;
  cadence(): Cadence;
  crowd(): number;
  probe(): void;
  heartbeatDue(): void;
  hereDue(): void;
  refreshDue(): void;
  greetingDue(): void;
  resultOverdue(): void;
  fellSilent(): void;
}

/** Whether the host and this phone still hear each other. */
export class Liveness {
  hostSilent = false;
  asleep = false;
  /** The phone has yet to say that it is back. */
  biding = false;
  private awaiting = false;
  private refreshing = false;
  private readonly heartbeat: Alarm;
  private readonly here: Alarm;
  private readonly refresh: Alarm;
  private readonly greeting: Alarm;
  private readonly silence: Alarm;
  private readonly quiet: Alarm;
  private readonly result: Alarm;

  constructor(private readonly ports: LivenessPorts) {
    this.heartbeat = new Alarm(ports.world);
    this.here = new Alarm(ports.world);
    this.refresh = new Alarm(ports.world);
    this.greeting = new Alarm(ports.world);
    this.silence = new Alarm(ports.world);
    this.quiet = new Alarm(ports.world);
    this.result = new Alarm(ports.world);
  }

  /** A message is leaving that has been sent `tries` times before. */
  asked(tries: number): void {
    if (tries > 1) this.ports.probe();
    this.spoke();
    if (this.awaiting) return;
    this.awaiting = true;
    this.silence.set(SILENCE_MS, () => {
      this.hostSilent = true;
      this.quiet.clear();
      this.ports.fellSilent();
    });
  }

  answered(): void {
    this.awaiting = this.hostSilent = false;
    this.silence.clear();
    this.heard();
  }

  /** The host is there, so this phone need not ask for a while. */
  heard(): void {
    if (this.asleep) return;
    const gap = this.ports.cadence().heartbeatMs * (0.9 + this.ports.world.random() / 10);
    this.heartbeat.set(gap, this.ports.heartbeatDue);
  }

  /** Plans one request for a new receipt. */
  refreshSoon(): void {
    if (this.refreshing) return;
    this.refreshing = true;
    this.refresh.set(this.spread(SPREAD_MS_PER_GUEST.refresh), () => {
      this.refreshing = false;
      this.ports.refreshDue();
    });
  }

  /** Plans the hello of a phone that has connected again. */
  bide(): void {
    this.biding = true;
    this.greeting.set(this.spread(SPREAD_MS_PER_GUEST.greeting), () => {
      this.biding = false;
      this.ports.greetingDue();
    });
  }

  stopBiding(): void {
    this.biding = false;
    this.greeting.clear();
  }

  /** Sets the alarms for what should follow the newest state. */
  watch({ view, live, at }: Shown): void {
    const { world, resultOverdue } = this.ports;
    const timer = view?.round && live?.timer;
    this.result.set(
      timer?.running ? at + timer.remainingMs + RESULT_MS - world.now() : Infinity,
      resultOverdue,
    );
    this.probeWhenQuiet(view);
  }

  sleep(): void {
    this.asleep = true;
    this.heartbeat.clear();
    this.here.clear();
  }

  wake(): void {
    this.asleep = false;
    this.ports.probe();
  }

  stop(): void {
    this.stopBiding();
    for (const alarm of [this.heartbeat, this.here, this.refresh, this.silence, this.quiet, this.result])
      alarm.clear();
  }

  private spread(msPerGuest: number, mostMs = Infinity): number {
    return this.ports.world.random() * Math.min((this.ports.crowd() - 1) * msPerGuest, mostMs);
  }

  /** Where heartbeats are sent, each comes before this is due. */
  private spoke(): void {
    if (this.asleep) return;
    const { awayMs, heartbeatMs } = this.ports.cadence();
    const latestMs = awayMs - HERE_LEAD_MS;
    this.here.set(latestMs - this.spread(SPREAD_MS_PER_GUEST.here, latestMs - heartbeatMs), () => {
      this.spoke();
      this.ports.hereDue();
    });
  }

  /** Probes whenever nothing has arrived for a while, unless nobody is looking, the party is over, or hellos are probing already. */
  private probeWhenQuiet(view: Shown['view']): void {
    if (this.asleep || this.hostSilent || view?.ended) return this.quiet.clear();
    const { quietMs, idleMs } = this.ports.cadence();
    const ms = (view?.round ? quietMs : idleMs) + this.spread(SPREAD_MS_PER_GUEST.probe, PROBE_SPREAD_MS);
    this.quiet.set(ms, () => {
      this.ports.probe();
      this.probeWhenQuiet(view);
    });
  }
}
