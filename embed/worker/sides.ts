import * as v from 'valibot';
import type { Hint } from '../../page-agent/overlay/view';
import { ordersFor, readReport } from '../../party/page/frames';
import { type PageReport, pageAt } from '../../party/page/page-report';
import type { Orders, PageEffect } from '../../shared/page-link/messages';
import type { Page } from '../../shared/protocol/page';
import { parse } from '../../shared/protocol/parts';
import type { World } from '../../shared/world';
import type { SideName, SideToWorker, WorkerToSide } from '../messages';

const HINTS: Record<Hint, Hint> = { clickAgain: 'clickAgain', voteOnPhones: 'voteOnPhones' };

const Notice = v.variant('type', [
  v.object({ type: v.literal('gone') }),
  v.object({ type: v.literal('hint'), hint: v.enum(HINTS) }),
]);

export interface SideEvents {
  page(page: Page | null): void;
  hint(hint: Extract<SideToWorker, { type: 'hint' }>): void;
  /** A message has failed its schema. */
  refused(): void;
}

interface Player extends PageReport {
  port: MessagePort;
  /** The last orders that it was sent, as text. */
  orders?: string;
}

const post = (port: MessagePort | undefined, message: WorkerToSide): void => port?.postMessage(message);

/** Tracks the page agents, in the page and in a dropped story's frame, and picks the one that the party follows. */
export class Sides {
  private readonly ports = new Map<SideName, MessagePort>();
  private readonly players = new Map<SideName, Player>();
  private followed: Player | undefined;

  constructor(
    private readonly world: World,
    private readonly events: SideEvents,
  ) {}

  get hasStoryFrame(): boolean {
    return this.ports.has('story');
  }

  connect(name: SideName, port: MessagePort | undefined): void {
    this.ports.get(name)?.close();
    this.ports.delete(name);
    if (this.players.delete(name)) this.follow();
    if (!port) return;
    this.ports.set(name, port);
    port.onmessage = ({ data }: MessageEvent<unknown>) => this.receive(name, port, data);
  }

  perform(effect: PageEffect): void {
    post(this.followed?.port, effect);
  }

  order(orders: Orders | undefined): void {
    if (!orders) return;
    for (const player of this.players.values()) {
      const own = ordersFor(player === this.followed, orders);
      const text = JSON.stringify(own);
      if (text !== player.orders) post(player.port, { type: 'orders', ...own });
      player.orders = text;
    }
  }

  teach(): void {
    post(this.ports.get('story') ?? this.ports.get('page'), { type: 'teach' });
  }

  private receive(name: SideName, port: MessagePort, message: unknown): void {
    const report = readReport(message);
    const notice = report ? undefined : parse(Notice, message);
    if (notice?.type === 'hint') return this.events.hint(notice);
    if (notice) this.players.delete(name);
    else if (!report) return this.events.refused();
    else {
      const known = this.players.get(name) ?? { port };
      this.players.set(name, Object.assign(known, { page: report.page, at: this.world.now() }));
    }
    this.follow();
  }

  private follow(): void {
    // A dropped story covers the player, so its reports take precedence.
    this.followed = this.players.get('story') ?? this.players.get('page');
    this.events.page(this.followed ? pageAt(this.followed, this.world.now()) : null);
  }
}
