// The real host and guests on a virtual clock, joined by a network that can misbehave. Only signing is left out.
import * as v from 'valibot';
import { Phone } from '../../shared/guest/phone';
import { Host } from '../../shared/host/host';
import { Down } from '../../shared/protocol/down';
import type { Choice, Page } from '../../shared/protocol/page';
import { DEFAULT_SETTINGS, type Settings } from '../../shared/protocol/parts';
import { type Command, Up } from '../../shared/protocol/up';
import { ask, command } from '../../shared/room/commands';
import { showPage } from '../../shared/room/follow-page';
import { type Journal, catchUp } from '../../shared/room/journal';
import { type Effect, StoredRoom, newRoom } from '../../shared/room/room';
import { WAKING, groupOf } from '../../shared/transport/channels';
import { type Cadence, RELAY_CADENCE } from '../../shared/transport/transport';
import { VirtualWorld } from './virtual-world';

export const PERFECT = { drop: 0, repeat: 0, delayMs: 0 };

export class VirtualParty {
  readonly world: VirtualWorld;
  readonly phones: { id: string; guest: Phone; cutOff: boolean; waking: boolean }[] = [];
  readonly effects: Effect[] = [];
  readonly sent: { at: number; message: Down; to?: string[] }[] = [];
  readonly received: { id: string; message: Up }[] = [];
  /** When each round was decided, and how many messages the host had received by then. */
  readonly closings = new Map<string, { at: number; heard: number }>();
  host: Host;
  network = PERFECT;
  page: Page | null = null;
  private readonly cadence: Cadence;
  private saved = '';
  private readonly journal: Journal[] = [];
  private pages = 0;
  private heardWhenSaved = 0;
  private choices = 0;

  constructor({
    seed = 1,
    cadence = RELAY_CADENCE,
    ...settings
  }: { seed?: number; cadence?: Cadence } & Partial<Settings> = {}) {
    this.world = new VirtualWorld(seed);
    this.cadence = cadence;
    this.saved = JSON.stringify(
      newRoom({ ...DEFAULT_SETTINGS, ...settings }, this.world.now(), this.world.random),
    );
    this.host = this.startHost();
  }

  get room() {
    return this.host.room;
  }

  get clicks() {
    return this.effects.filter((effect) => effect.type === 'click');
  }

  /** As when the worker is stopped: all that is left is what was saved. */
  restartHost(): void {
    this.host.stop();
    this.received.length = this.heardWhenSaved;
    this.host = this.startHost();
    this.show(this.page);
  }

  /** Another phone or, given an id, another tab of one. */
  join(name = `Guest ${this.phones.length}`, id = String(this.phones.length).padStart(12, 'g')): Phone {
    const phone = { id, cutOff: false, waking: true } as (typeof this.phones)[number];
    phone.guest = new Phone({
      world: this.world,
      id,
      secret: `secret of ${id}`,
      name: () => name,
      cadence: () => this.cadence,
      probe: () => undefined,
      changed: () => undefined,
      send: (sent) =>
        this.carry(Up, sent, (message) => {
          if (phone.cutOff) return;
          this.received.push({ id, message });
          this.host.receive(id, message);
        }),
    });
    this.phones.push(phone);
    return phone.guest;
  }

  async gather(count: number): Promise<Phone[]> {
    const guests = Array.from({ length: count }, () => this.join());
    await this.world.pass(1000 + count * 5);
    return guests;
  }

  show(page: Partial<Page> | null): void {
    this.page = page && {
      title: 'Film',
      state: 'playing',
      playback: 'playing',
      choice: null,
      step: null,
      ...page,
    };
    this.host.apply((room, context) => showPage(room, this.page, context));
  }

  /** Shows a new choice, by default of A, B and C on a player that waits, and lets it reach the phones. */
  async offer(change: Partial<Choice> = {}): Promise<Choice> {
    const options = change.digits ? [] : ['A', 'B', 'C'].map((label) => ({ label }));
    const choice: Choice = {
      key: `key${++this.choices}`,
      question: 'Which?',
      options,
      digits: 0,
      timing: 'waits',
      ...change,
    };
    this.show({ choice });
    await this.world.pass(300);
    return choice;
  }

  async order(order: Command): Promise<void> {
    this.host.apply((room, context) => command(room, order, context));
    await this.world.pass(300);
  }

  async ask(question = 'Snacks?', options = ['Yes', 'No']): Promise<void> {
    this.host.apply((room, context) => ask(room, question, options, context));
    await this.world.pass(300);
  }

  /** As on iOS, where the page is told that it is hidden, but `silently` its goodbye is lost. Then nothing gets through. */
  async lock(index: number, silently = false): Promise<void> {
    const phone = this.phone(index);
    phone.cutOff = silently;
    phone.guest.sleep();
    await this.world.pass(50);
    phone.cutOff = true;
  }

  async unlock(index: number): Promise<void> {
    Object.assign(this.phone(index), { cutOff: false, waking: true }).guest.wake();
    await this.world.pass(300);
  }

  /** A whole round in which the phones vote as given, in order; null abstains. */
  async play(picks: (string | null)[], change: Partial<Choice> = {}) {
    await this.offer(change);
    picks.forEach((pick, index) => pick !== null && this.phones[index]?.guest.vote(pick));
    await this.world.pass(25_000);
    return this.room.last?.result;
  }

  private phone(index: number) {
    const phone = this.phones[index];
    if (!phone) throw new Error(`There is no phone ${index}.`);
    return phone;
  }

  private hears({ id, waking }: (typeof this.phones)[number], to: string[]): boolean {
    if (this.cadence.addressed) return to.includes(id);
    return to.includes(WAKING) ? waking : groupOf(to[0] ?? '') === groupOf(id);
  }

  private startHost(): Host {
    const stored = v.parse(StoredRoom, JSON.parse(this.saved));
    for (const page of this.journal) catchUp(stored, page);
    return new Host(
      { ...stored, page: null },
      {
        world: this.world,
        cadence: () => this.cadence,
        probe: () => undefined,
        backlog: () => 0,
        saveJournal: async (page) => void (this.journal[this.pages++] = structuredClone(page)),
        save: async (room) => {
          this.saved = JSON.stringify(room);
          this.pages = 0;
          const heard = (this.heardWhenSaved = this.received.length);
          const closed = room.last?.result.round;
          if (closed && !this.closings.has(closed))
            this.closings.set(closed, { at: this.world.now(), heard });
        },
        committed: (effects) => this.effects.push(...effects),
        send: (message, to) => {
          this.sent.push({ at: this.world.now(), message, to });
          for (const phone of this.phones.filter((each) => !to || this.hears(each, to))) {
            if (to?.includes(WAKING)) phone.waking = false;
            this.carry(Down, message, (copy) => phone.cutOff || phone.guest.receive(copy));
          }
        },
      },
    );
  }

  private carry<S extends v.GenericSchema>(
    schema: S,
    message: unknown,
    deliver: (copy: v.InferOutput<S>) => void,
  ): void {
    const { world, network } = this;
    const text = JSON.stringify(message);
    do {
      if (world.random() < network.drop) continue;
      world.after(2 + world.random() ** 3 * network.delayMs, () =>
        deliver(v.parse(schema, JSON.parse(text))),
      );
    } while (world.random() < network.repeat);
  }
}

export async function partyOf(guests: number, settings: ConstructorParameters<typeof VirtualParty>[0] = {}) {
  const party = new VirtualParty(settings);
  return [party, ...(await party.gather(guests))] as const;
}

/** A choice whose deadline follows the film. */
export const timed = (remainingMs: number, running = true) => ({
  timing: 'film' as const,
  deadline: { remainingMs, running },
});

export const roundOf = (party: VirtualParty) => party.room.round?.id ?? '';
