// The real host by itself, with real phones, on a virtual clock. whole-party.ts adds what the worker does around it.
import * as v from 'valibot';
import { Host } from '../../../shared/authority/host';
import type { Down } from '../../../shared/protocol/down';
import type { Choice, Page } from '../../../shared/protocol/page';
import { DEFAULT_SETTINGS, type Settings } from '../../../shared/protocol/parts';
import type { Command, Up } from '../../../shared/protocol/up';
import { ask, command } from '../../../shared/room/commands';
import { showPage } from '../../../shared/room/follow-page';
import { type Journal, catchUp } from '../../../shared/room/journal';
import { newRoom } from '../../../shared/room/room';
import { StoredRoom } from '../../../shared/room/stored';
import { type Cadence, RELAY_CADENCE } from '../../../shared/transport/transport';
import type { VirtualPhone } from './virtual-network';
import { VirtualScreen } from './virtual-screen';
import { VirtualWorld } from './virtual-world';

export class VirtualParty extends VirtualScreen {
  readonly code = undefined;
  readonly sent: { at: number; message: Down; to?: string[] }[] = [];
  readonly received: { id: string; message: Up }[] = [];
  /** When each round was decided. */
  readonly closings = new Map<string, { at: number }>();
  host: Host;
  private saved = '';
  private readonly journal: Journal[] = [];
  private pages = 0;

  constructor({
    seed = 1,
    cadence = RELAY_CADENCE,
    ...settings
  }: { seed?: number; cadence?: Cadence } & Partial<Settings> = {}) {
    super(new VirtualWorld(seed), cadence);
    this.saved = JSON.stringify(
      newRoom({ ...DEFAULT_SETTINGS, ...settings }, this.world.now(), this.world.random),
    );
    this.host = this.startHost();
  }

  get room() {
    return this.host.room;
  }

  /** As when the worker is stopped: all that is left is what was saved. */
  restartHost(): void {
    this.host.stop();
    this.host = this.startHost();
    this.show(this.page);
  }

  async order(order: Command): Promise<void> {
    this.host.apply((room, context) => command(room, order, context));
    await this.world.pass(300);
  }

  async ask(question = 'Snacks?', options = ['Yes', 'No']): Promise<void> {
    this.host.apply((room, context) => ask(room, question, options, context));
    await this.world.pass(300);
  }

  /** A whole round in which the phones vote as given, in order; null abstains. */
  async play(picks: (string | null)[], change: Partial<Choice> = {}) {
    await this.offer(change);
    picks.forEach((pick, index) => pick !== null && this.phones[index]?.guest.vote(pick));
    await this.world.pass(25_000);
    return this.room.last?.result;
  }

  protected toParty(page: Page | null): void {
    this.host.apply((room, context) => showPage(room, page, context));
  }

  protected toHost({ id }: VirtualPhone, message: Up): void {
    this.received.push({ id, message });
    this.host.receive(id, message);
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
          const closed = room.last?.result.round;
          if (closed && !this.closings.has(closed)) this.closings.set(closed, { at: this.world.now() });
        },
        committed: (effects) => this.effects.push(...effects),
        send: (message, to) => {
          this.sent.push({ at: this.world.now(), message, to });
          this.toPhones(this.code, message, to);
        },
      },
    );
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
