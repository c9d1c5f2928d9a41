import type { Down } from '../protocol/down';
import type { Up } from '../protocol/up';
import { advance, untilDeadlineMs } from '../room/advance';
import { guestIndex } from '../room/guest-index';
import { hear } from '../room/guests';
import type { Refusal } from '../room/refusal';
import type { Effect, Room, Context } from '../room/room';
import { Alarm } from '../world';
import { CommitTimer } from './commit-timer';
import { Lag, type LagPorts } from './lag';
import { Outbox } from './outbox';
import { Saver, type SaverPorts } from './saver';

/** Between commits, new ballots are saved and acknowledged this often. Replies to groups are slower, so they need it less. */
const JOURNAL_MS = { addressed: 5, inGroups: 40 };
/** During a countdown, the host checks its connection after this much silence, so that a dead one loses no ballots. */
const COUNTDOWN_QUIET_MS = 1000;

export interface HostPorts extends SaverPorts, LagPorts {
  send(message: Down, to?: string[]): void;
  /** Asks the transport to check its connection. */
  probe(): void;
  /** How many messages the transport has taken and not yet sent. */
  backlog(): number;
  /** Called after each commit has been saved, with its effects. */
  committed(effects: Effect[]): void;
}

/**
 * The authority over one room. It saves the room before it sends a receipt or asks for a click. So a host that is
 * stopped at any point resumes with everything that it has acknowledged.
 */
export class Host {
  private readonly lag: Lag;
  private readonly outbox: Outbox;
  private readonly saver: Saver;
  private readonly commits: CommitTimer;
  private readonly probeAlarm: Alarm;
  private probeAfterMs = Infinity;
  private effects: Effect[] = [];
  private stopped = false;
  /** One page is saved at a time, so that a slow computer saves and answers in bigger batches. */
  private journal: 'idle' | 'due' | 'saving' | 'saving, and due again' = 'idle';

  constructor(
    readonly room: Room,
    private readonly ports: HostPorts,
  ) {
    this.lag = new Lag(ports, room);
    this.outbox = new Outbox(room, ports, this.lag);
    this.saver = new Saver(room, ports);
    this.commits = new CommitTimer(ports.world, () => void this.commit());
    this.probeAlarm = new Alarm(ports.world);
    this.commits.setIn(0);
  }

  /** Whether ballots that were sent in time may not have reached the room yet. */
  get isBehind(): boolean {
    return this.lag.isBehind();
  }

  /** Runs one of the room's rules. */
  apply(rule: (room: Room, context: Context) => void): void {
    rule(this.room, this.context());
    this.saver.changed();
    this.commits.setIn(0);
  }

  /** Returns the reason if the room refuses the message. The phone is answered all the same. */
  receive(id: string, message: Up): Refusal | undefined {
    const wasGuest = id in this.room.guests;
    this.probeWhenQuiet();
    this.lag.heard();
    const refusal = hear(this.room, id, message, this.context());
    this.saver.heard(id, message, wasGuest);
    this.outbox.replies.add(id, message);
    this.commits.setAfterRest(0);
    if (message.type === 'ballot') this.commitBallotsSoon();
    return refusal;
  }

  /** The connection is new, so anything sent before may have been lost. */
  connected(): void {
    this.probeWhenQuiet();
    this.outbox.announceView(this.ports.world.now());
    this.commits.setIn(0);
  }

  /** The message that says that this host has gone. */
  farewell(): Down {
    return this.outbox.farewell();
  }

  stop(): void {
    this.stopped = true;
    this.commits.stop();
    this.probeAlarm.clear();
    this.lag.watch(false);
  }

  private context(): Context {
    const { world } = this.ports;
    return { now: world.now(), random: world.random, effects: this.effects, isBehind: this.isBehind };
  }

  /** How long the phones may be silent before the connection is checked. An ended party does not check. */
  private get quietMs(): number {
    const { round, ended } = this.room;
    const { quietMs, idleMs } = this.ports.cadence();
    if (ended || this.stopped) return Infinity;
    if (!round) return idleMs;
    return round.timer?.running ? COUNTDOWN_QUIET_MS : quietMs;
  }

  private probeWhenQuiet(): void {
    this.probeAfterMs = this.quietMs;
    this.probeAlarm.set(this.probeAfterMs, () => {
      this.ports.probe();
      this.probeWhenQuiet();
    });
  }

  /** Advances the room to now, saves it, and only then sends the messages that are due and reports the effects. */
  private async commit(): Promise<void> {
    const { room, ports } = this;
    const context = this.context();
    // A phone's "still here" may be waiting in the backlog.
    const awayMs = ports.cadence().awayMs + (this.lag.behindMs ?? 0);
    const nextChangeMs = advance(room, awayMs, context);
    if (this.quietMs !== this.probeAfterMs) this.probeWhenQuiet();
    this.lag.watch(!room.ended && room.round?.timer?.running === true);
    const { outgoing, nextAt } = this.outbox.collect(context.now);
    this.effects = [];
    const saved = this.saver.save(context.now);
    this.commits.began(context.now, guestIndex(room).guests.size, !this.saver.takesBallots);
    this.commits.setIn(untilDeadlineMs(room, context.now));
    this.commits.setAfterRest(Math.min(nextChangeMs, nextAt - context.now, this.saver.dueAt - context.now));

    await saved;
    this.commits.saved(context.now);
    if (this.stopped) return;
    for (const { message, to } of outgoing) ports.send(message, to);
    ports.committed(context.effects);
  }

  private commitBallotsSoon(): void {
    const { world, cadence } = this.ports;
    const ms = cadence().addressed ? JOURNAL_MS.addressed : JOURNAL_MS.inGroups;
    if (this.journal === 'saving') this.journal = 'saving, and due again';
    if (this.journal !== 'idle' || this.commits.dueAt <= world.now() + ms) return;
    this.journal = 'due';
    world.after(ms, () => void this.commitBallots());
  }

  /** Saves only the new ballots, and then says "counted" for them. */
  private async commitBallots(): Promise<void> {
    const { ports, saver } = this;
    this.journal = 'idle';
    if (this.stopped || !saver.takesBallots) return;
    const outgoing = this.outbox.collectCounted(ports.world.now());
    if (outgoing.length === 0) return;
    this.journal = 'saving';
    await saver.saveBallots();
    if (this.stopped) return;
    for (const { message, to } of outgoing) ports.send(message, to);
    this.journalSaved();
  }

  private journalSaved(): void {
    const isDueAgain = this.journal === 'saving, and due again';
    this.journal = 'idle';
    if (isDueAgain) this.commitBallotsSoon();
  }
}
