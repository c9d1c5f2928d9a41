import type { Down } from '../protocol/down';
import type { Up } from '../protocol/up';
import { advance, untilDeadlineMs } from '../room/advance';
import { guestIndex } from '../room/guest-index';
import { hear } from '../room/guests';
import type { Refusal } from '../room/refusal';
import type { Effect, Room, Context } from '../room/room';
import { Alarm } from '../world';
import { Lag, type LagPorts } from './lag';
import { Outbox } from './outbox';
import { Saver, type SaverPorts } from './saver';

/** A commit costs time in proportion to the room, so big rooms commit less often and in bigger batches. */
const COMMIT_MS_PER_GUEST = 0.1;
/**
 * Where the last commit took this long or longer, messages wait so many times as long for the next save of the whole
 * room. Such saves would otherwise pile up on a busy computer, and every answer waits for its save.
 */
const REST = { afterMs: 60, times: 3, mostMs: 2000 };
/** Between commits, new ballots are saved and acknowledged this often. Replies to groups are slower, so they need it less. */
const JOURNAL_MS = { addressed: 5, inGroups: 40 };
/** During a countdown, the host checks its connection after this much silence, so that a dead one loses no ballots. */
const COUNTDOWN_QUIET_MS = 1000;
/** A shorter wait may be lost in rounding, and would then be set again for ever. */
const SHORTEST_WAIT_MS = 0.001;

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
  private readonly commitAlarm: Alarm;
  private readonly probeAlarm: Alarm;
  private probeAfterMs = Infinity;
  private effects: Effect[] = [];
  private commitAt = Infinity;
  private earliestCommitAt = -Infinity;
  /** How long the last commit took, with its save. */
  private commitMs = 0;
  private restUntil = -Infinity;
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
    this.commitAlarm = new Alarm(ports.world);
    this.probeAlarm = new Alarm(ports.world);
    this.commitIn(0);
  }

  /** Whether ballots that were sent in time may not have reached the room yet. */
  get isBehind(): boolean {
    return this.lag.isBehind();
  }

  /** Runs one of the room's rules. */
  apply(rule: (room: Room, context: Context) => void): void {
    rule(this.room, this.context());
    this.saver.changed();
    this.commitIn(0);
  }

  /** Returns the reason if the room refuses the message. The phone is answered all the same. */
  receive(id: string, message: Up): Refusal | undefined {
    const wasGuest = id in this.room.guests;
    this.probeWhenQuiet();
    this.lag.heard();
    const refusal = hear(this.room, id, message, this.context());
    this.saver.heard(id, message, wasGuest);
    this.outbox.replies.add(id, message);
    this.commitAfterRest(0);
    if (message.type === 'ballot') this.commitBallotsSoon();
    return refusal;
  }

  /** The connection is new, so anything sent before may have been lost. */
  connected(): void {
    this.probeWhenQuiet();
    this.outbox.announceView(this.ports.world.now());
    this.commitIn(0);
  }

  /** The message that says that this host has gone. */
  farewell(): Down {
    return this.outbox.farewell();
  }

  stop(): void {
    this.stopped = true;
    this.commitAlarm.clear();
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

  /** Schedules a commit in `ms`, unless one is due sooner. */
  private commitIn(ms: number): void {
    const now = this.ports.world.now();
    const at = Math.max(now + (ms > 0 ? Math.max(ms, SHORTEST_WAIT_MS) : 0), this.earliestCommitAt);
    if (this.stopped || at >= this.commitAt) return;
    this.commitAt = at;
    this.commitAlarm.set(at - now, () => void this.commit());
  }

  /** For what can wait. The host's own actions and a round's deadline cannot. */
  private commitAfterRest(ms: number): void {
    this.commitIn(Math.max(ms, this.restUntil - this.ports.world.now()));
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
    this.earliestCommitAt = context.now + guestIndex(room).guests.size * COMMIT_MS_PER_GUEST;
    const restMs =
      this.saver.takesBallots || this.commitMs < REST.afterMs
        ? 0
        : Math.min(REST.times * this.commitMs, REST.mostMs);
    this.restUntil = context.now + restMs;
    this.commitAt = Infinity;
    this.commitIn(untilDeadlineMs(room, context.now));
    this.commitAfterRest(Math.min(nextChangeMs, nextAt - context.now, this.saver.dueAt - context.now));

    await saved;
    this.commitMs = ports.world.now() - context.now;
    if (this.stopped) return;
    for (const { message, to } of outgoing) ports.send(message, to);
    ports.committed(context.effects);
  }

  private commitBallotsSoon(): void {
    const { world, cadence } = this.ports;
    const ms = cadence().addressed ? JOURNAL_MS.addressed : JOURNAL_MS.inGroups;
    if (this.journal === 'saving') this.journal = 'saving, and due again';
    if (this.journal !== 'idle' || this.commitAt <= world.now() + ms) return;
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
