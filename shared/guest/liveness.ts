import type { View } from '../protocol/down';
import type { Pace } from '../transport/transport';
import { Alarm, type World } from '../world';

/** How long the host may leave something unanswered before the phone says so. */
const SILENCE_MS = 3500;

interface LivenessPorts {
  world: World;
  pace(): Pace;
  probe(): void;
  heartbeatDue(): void;
  fellSilent(): void;
}

/** Whether the host and this phone still hear each other. */
export class Liveness {
  hostSilent = false;
  asleep = false;
  private awaiting = false;
  private readonly heartbeat: Alarm;
  private readonly silence: Alarm;
  private readonly quiet: Alarm;

  constructor(private readonly ports: LivenessPorts) {
    this.heartbeat = new Alarm(ports.world);
    this.silence = new Alarm(ports.world);
    this.quiet = new Alarm(ports.world);
  }

  /** A message is leaving that has been sent `tries` times before. */
  asked(tries: number): void {
    if (tries > 1) this.ports.probe();
    if (this.awaiting) return;
    this.awaiting = true;
    this.silence.set(SILENCE_MS, () => {
      this.hostSilent = true;
      this.ports.fellSilent();
    });
  }

  answered(): void {
    this.awaiting = this.hostSilent = false;
    this.silence.clear();
    if (this.asleep) return;
    const gap = this.ports.pace().heartbeatMs * (0.9 + this.ports.world.random() / 10);
    this.heartbeat.set(gap, this.ports.heartbeatDue);
  }

  /** Probes whenever nothing has arrived for a while, unless nobody is looking or the party is over. */
  watch(view: View | undefined): void {
    if (this.asleep || view?.ended) return this.quiet.clear();
    const { quietMs, idleMs } = this.ports.pace();
    this.quiet.set(view?.round ? quietMs : idleMs, () => {
      this.ports.probe();
      this.watch(view);
    });
  }

  sleep(): void {
    this.asleep = true;
    this.heartbeat.clear();
  }

  wake(): void {
    this.asleep = false;
    this.ports.probe();
  }

  stop(): void {
    for (const alarm of [this.heartbeat, this.silence, this.quiet]) alarm.clear();
  }
}
