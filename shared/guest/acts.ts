// This guest's acts. Each one is acknowledged by the host, or else listed in `failed` so that the guest can be told.
// They go one at a time, so that their numbers reach the host in order. The act at the head of the queue is:
//
//   sending ──six tries, and the host is silent──▶ parked ──the host answers a hello──▶ sending
//
// A parked act is not sent, so a long drop adds no messages to the hellos that a phone sends anyway.
import { VERSION } from '../protocol/parts';
import type { Act, Asking } from '../protocol/up';
import { Alarm } from '../world';
import type { PartPorts } from './ports';
import { Resender } from './resender';
import type { Sync } from './sync';

const TRIES_BEFORE_PARKING = 6;
const MAX_QUEUED = 8;
const LIFETIME_MS = { momentary: 10_000, usual: 180_000 };

export interface FailedAct {
  act: Act;
  /** The host's reason for refusing it, or `lost` if it was given up without an answer. */
  why: string;
}

interface Queued {
  act: Act;
  party: string;
  tappedAt: number;
}

/** The phone's own notice that its page is hidden. The guest did not ask for it, so is never told about it. */
const isSleepNotice = (act: Act): boolean => act.type === 'leave' && !act.forGood;

/** A pause that arrived long after its tap would be a surprise, whereas a new name is still wanted. */
function lifetimeOf(act: Act): number {
  const type = act.type === 'command' ? act.command.type : act.type;
  if (isSleepNotice(act) || ['playback', 'scroll', 'react', 'skip'].includes(type))
    return LIFETIME_MS.momentary;
  return ['rename', 'leave', 'return'].includes(type) ? Infinity : LIFETIME_MS.usual;
}

export class Acts {
  /** Oldest first, until the guest dismisses them. */
  failed: FailedAct[] = [];
  private queue: Queued[] = [];
  /** The `n` of the act at the head of the queue, and how often it has been sent. */
  private number = 0;
  private sends = 0;
  private readonly resender: Resender;
  private readonly expiry: Alarm;

  constructor(
    private readonly ports: PartPorts,
    private readonly sync: Sync,
    private readonly phone: { isHostSilent(): boolean; expired(): void },
  ) {
    this.resender = new Resender(ports, { message: (tries) => this.message(tries), share: ports.spareShare });
    this.expiry = new Alarm(ports.world);
  }

  /** What the guest has done that the host has yet to acknowledge. */
  get unsent(): Act[] {
    return this.queue.map(({ act }) => act).filter((act) => !isSleepNotice(act));
  }

  add(act: Act): void {
    const party = this.sync.view?.party;
    if (!party || this.isRepeat(act)) return;
    if (this.queue.length >= MAX_QUEUED) return this.fail(act, 'lost');
    this.setQueue([...this.queue, { act, party, tappedAt: this.ports.world.now() }]);
  }

  dismiss(): void {
    this.failed = [];
  }

  /** The page is hidden. The host is told so after the acts that are waiting. */
  sleep(): void {
    this.setQueue(this.queue.filter(({ act }) => act.type !== 'react'));
    if (this.unsent.pop()?.type !== 'leave') this.add({ type: 'leave' });
  }

  /** A sleeping phone's clock may stand still, so the age of a momentary act is no longer known. */
  wake(): void {
    this.giveUp(({ act }) => lifetimeOf(act) === LIFETIME_MS.momentary);
  }

  /** Sends a parked act again. */
  resume(): void {
    if (this.queue.length > 0 && !this.resender.active) this.resender.start();
  }

  stop(): void {
    this.setQueue([]);
  }

  /** The host has answered something, so the newest receipt may cover the act that is being sent. */
  checkReceipt(): void {
    const me = this.sync.receipt?.me;
    const [head, ...rest] = this.queue;
    if (head && me && me.acted >= this.number) {
      const why = me.refused?.n === this.number ? me.refused.why : undefined;
      // When several guests tap Continue together, all but one are refused, and none of them needs telling.
      if (why && !(why === 'step-gone' && this.sends === 1)) this.fail(head.act, why);
      this.setQueue(rest);
    }
    this.giveUp(({ party }) => !me || party !== this.sync.view?.party || this.sync.partyEnded);
    this.resume();
  }

  /** A second tap on a button whose first is still waiting. Paging the screen twice is meant twice. */
  private isRepeat(act: Act): boolean {
    const waiting = this.queue.map((each) => each.act);
    if (act.type === 'react') return waiting.some(({ type }) => type === 'react');
    return act.type !== 'scroll' && JSON.stringify(waiting.pop()) === JSON.stringify(act);
  }

  private fail(act: Act, why: string): void {
    if (!isSleepNotice(act)) this.failed = [...this.failed, { act, why }].slice(-MAX_QUEUED);
  }

  private giveUp(isHopeless: (queued: Queued) => boolean): void {
    const hopeless = this.queue.filter(isHopeless);
    for (const { act } of hopeless) this.fail(act, 'lost');
    this.setQueue(this.queue.filter((queued) => !hopeless.includes(queued)));
  }

  /** Starts sending if another act is now at the head, and sets the alarm for the next one to expire. */
  private setQueue(queue: Queued[]): void {
    const isNewHead = queue[0] !== this.queue[0];
    this.queue = queue;
    const endOf = ({ act, tappedAt }: Queued): number => tappedAt + lifetimeOf(act);
    const firstEnd = Math.min(...queue.map(endOf));
    this.expiry.set(firstEnd - this.ports.world.now(), () => {
      this.giveUp((queued) => endOf(queued) <= Math.max(firstEnd, this.ports.world.now()));
      this.phone.expired();
    });
    if (!isNewHead) return;
    this.resender.stop();
    if (queue.length === 0) return;
    this.number = Math.max(this.number, this.sync.receipt?.me?.acted ?? 0) + 1;
    this.sends = 0;
    this.resender.start();
  }

  private message(tries: number): Asking | undefined {
    const [head] = this.queue;
    if (!head || (tries >= TRIES_BEFORE_PARKING && this.phone.isHostSilent()))
      return void this.resender.stop();
    this.sends++;
    const ageMs = Math.round(this.ports.world.now() - head.tappedAt);
    return { v: VERSION, type: 'act', party: head.party, n: this.number, act: head.act, ageMs };
  }
}
