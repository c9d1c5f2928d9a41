import type { RelayRefusal } from '../protocol/relay-refusal';
import { sign } from '../protocol/signing';
import { Alarm, type World } from '../world';
import type { Dial, Line } from './line';
import { PingGauge } from './ping-gauge';
import type { Seat } from './transport';

/** A browser cannot send WebSocket pings, so an empty message is one, and is answered with another. */
const PING = '';
/**
 * A line is pinged after this much silence. With the least patience, one that has died is thus given up in
 * under five seconds.
 */
const IDLE_PROBE_MS = 3000;
/** How long a ping may go unanswered. */
const PATIENCE_MS = { least: 1300, most: 10_000 };
/** A timer that is later than this shows that the script was held up. */
const STALL_MS = 100;
/** For a new line to open, and again for it to answer. */
const CONNECT_MS = 4000;
const REDIAL_MS = { first: 350, most: 1000 };
/** A line must stay up for this long before the next failure is redialled at once. */
const STEADY_MS = 1000;

interface KeptLinePorts {
  world: World;
  seat: Seat;
  dial: Dial;
  message(text: string): void;
  /** A line has come online, or has failed. */
  changed(): void;
  /** The relay has turned the line away. It is not dialled again until it is started. */
  refused(refusal: RelayRefusal): void;
}

/**
 * Keeps a connection to the relay alive, by WebSocket or by plain requests. It is online once the relay has
 * answered on it.
 */
export class KeptLine {
  online = false;
  lastFailure: string | undefined;
  /** Whether a line that fails is replaced. */
  private wanted = false;
  private line: Line | undefined;
  private failures = 0;
  private probing = false;
  private onlineAt = 0;
  private dialledAt = 0;
  /** The last line was ended because a ping went unanswered. */
  private gaveUp = false;
  private patience = PATIENCE_MS.least;
  private gauge: PingGauge;
  private readonly alarm: Alarm;

  constructor(private readonly ports: KeptLinePorts) {
    this.gauge = new PingGauge(ports.world);
    this.alarm = new Alarm(ports.world);
  }

  start(): void {
    if (!this.wanted && !this.line) this.dial();
    this.wanted = true;
  }

  /** Makes one last attempt: the line that is being dialled, or else a new one. If it fails, it is not replaced. */
  tryOnceMore(): void {
    this.wanted = false;
    if (!this.line) this.dial();
  }

  stop(): void {
    this.wanted = false;
    this.hangUp();
  }

  send(text: string): void {
    if (this.online) this.line?.send(text);
  }

  probe(): void {
    if (!this.online || this.probing) return;
    this.probing = true;
    this.ping();
    this.awaitPing();
  }

  /** How long a message now waits unread in this line. Asking keeps the reading fresh, for a few pings a second. */
  unreadMs(): number {
    if (this.online && this.gauge.needsPing) this.ping();
    return this.gauge.unreadMs;
  }

  private ping(): void {
    this.gauge.sent();
    this.send(PING);
  }

  private awaitPing(): void {
    const { world, seat } = this.ports;
    const dueAt = world.now() + this.patience;
    this.alarm.set(this.patience, () => {
      // A host that has stalled may have the answer waiting unread, along with ballots that hanging up would lose.
      if (seat.role === 'host' && world.now() - dueAt > STALL_MS) return this.awaitPing();
      this.gaveUp = true;
      this.fail('a ping was not answered');
    });
  }

  private dial(): void {
    const line: Line = this.ports.dial({
      opened: () => line === this.line && this.opened(line),
      message: (text) => line === this.line && this.heard(line, text),
      closed: (refusal) => line === this.line && this.closed(refusal),
    });
    this.line = line;
    this.dialledAt = this.ports.world.now();
    this.alarm.set(CONNECT_MS, () => this.fail('it took too long to open'));
  }

  private opened(line: Line): void {
    this.alarm.set(CONNECT_MS, () => this.fail('it took too long to open'));
    if (this.ports.seat.role === 'guest') line.send(PING);
  }

  private heard(line: Line, text: string): void {
    const { seat } = this.ports;
    if (seat.role === 'host' && !this.online && text !== PING) {
      // The relay sends a challenge, and a ping once the signed answer has proved the code ours.
      void sign(seat.identity, 'relay', seat.code, text).then(
        (proof) => line === this.line && line.send(proof),
      );
      return;
    }
    this.probing = false;
    this.alarm.set(IDLE_PROBE_MS, () => this.probe());
    if (text === PING) this.gauge.answered();
    if (!this.online) this.cameOnline();
    if (text !== PING && line === this.line) this.ports.message(text);
  }

  private cameOnline(): void {
    this.online = true;
    this.onlineAt = this.ports.world.now();
    if (this.gaveUp) {
      // A slow dial means a slow link. Pings are then given as long as the dial took, so that the link is not taken
      // for dead again and again.
      const { least, most } = PATIENCE_MS;
      this.patience = Math.min(Math.max(least, this.onlineAt - this.dialledAt), most);
      this.gaveUp = false;
    }
    this.ports.changed();
  }

  private closed(refusal?: RelayRefusal): void {
    if (!refusal) return this.fail(this.online ? 'it was closed' : 'it would not open');
    this.lastFailure = 'the relay refused it';
    this.stop();
    this.ports.refused(refusal);
  }

  private fail(reason: string): void {
    const { world } = this.ports;
    this.lastFailure = reason;
    if (this.online && (this.probing || world.now() - this.onlineAt >= STEADY_MS)) this.failures = 0;
    this.hangUp();
    const gap = Math.min(this.failures++ * REDIAL_MS.first, REDIAL_MS.most) * (0.75 + world.random() / 2);
    if (this.wanted) this.alarm.set(gap, () => this.dial());
    this.ports.changed();
  }

  private hangUp(): void {
    const { line } = this;
    this.line = undefined;
    this.online = false;
    this.gauge = new PingGauge(this.ports.world);
    this.alarm.clear();
    line?.close();
  }
}
