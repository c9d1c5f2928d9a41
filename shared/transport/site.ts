import { type ConfigProblem, type SiteConfig, fetchConfig } from './config';
import { type RefusalReason, isRefusalReason } from '../protocol/relay-refusal';
import { Alarm, type World } from '../world';
import { type RelayState, openRelay } from './relay';
import {
  PUBNUB_CADENCE,
  type Cadence,
  RELAY_CADENCE,
  type Seat,
  type Transport,
  type Unread,
} from './transport';

const RECHECK_MS = 1500;
/** A host is told of refused guests for this long, which outlasts their wait between two attempts. */
const GUESTS_REFUSED_MS = 30_000;
const THIS_COMPUTER = /^https?:\/\/(localhost|127(\.\d+){3}|\[::1\])(:\d+)?$/;

/** The part of a config that a connection depends on. */
const routeOf = (config?: SiteConfig): string => JSON.stringify([config?.transport, config?.announce]);

/** `no-socket` is for a host: the site answers plain requests, but the WebSocket to its relay fails. */
export type SiteState = RelayState | ConfigProblem | 'no-socket';

/** Whether the relay has answered, with a yes or a no. The config is then not in doubt. */
const isAnswered = (state: SiteState): boolean => state === 'online' || isRefusalReason(state);

export interface SiteListener {
  message(text: string): void;
  /** The state, the config or `guestsRefused` has changed. `online` may follow itself, when one connection has replaced another. */
  change(state: SiteState): void;
}

/** The transport that a site's /config.json names. The file is read again whenever the connection is in doubt. */
export class SiteTransport implements Transport {
  state: SiteState = 'connecting';
  config: SiteConfig | undefined;
  /** For a host: why the relay has lately turned some of its guests away. */
  guestsRefused: RefusalReason | undefined;
  private inner: Transport | undefined;
  /** A short visit to the site's relay by a host on PubNub, from which the relay learns the code to print. */
  private announcer: Transport | undefined;
  private closed = false;
  /** The last request for the config was answered, and the connection has not dropped since. */
  private siteAnswers = false;
  private readonly recheck: Alarm;
  private readonly forgetRefused: Alarm;

  constructor(
    readonly site: string,
    private readonly seat: Seat,
    private readonly listener: SiteListener,
    private readonly world: World,
  ) {
    this.recheck = new Alarm(world);
    this.forgetRefused = new Alarm(world);
    void this.check();
  }

  get cadence(): Cadence {
    return this.config?.transport.type === 'pubnub' ? PUBNUB_CADENCE : RELAY_CADENCE;
  }

  send(text: string, to?: string[]): void {
    this.inner?.send(text, to);
  }

  sendLast(text: string): void {
    if (this.inner?.sendLast) this.inner.sendLast(text);
    else this.send(text);
  }

  probe(): void {
    this.inner?.probe();
  }

  renew(): void {
    this.inner?.renew?.();
  }

  inflow(): Unread {
    return this.inner?.inflow?.() ?? {};
  }

  useLanes(count: number): void {
    this.inner?.useLanes?.(count);
  }

  backlog(): number {
    return this.inner?.backlog?.() ?? 0;
  }

  lastFailure(): string | undefined {
    return this.inner?.lastFailure?.();
  }

  close(): void {
    this.closed = true;
    this.recheck.clear();
    this.forgetRefused.clear();
    this.inner?.close();
    this.announcer?.close();
  }

  private report(state: SiteState): void {
    if (this.closed || (state === this.state && state !== 'online')) return;
    const dropped = isAnswered(this.state) && state !== this.state;
    this.state = state;
    if (dropped) this.recheck.set(RECHECK_MS, () => void this.check());
    this.listener.change(state);
  }

  private noteGuestsRefused(why?: RefusalReason): void {
    if (why) this.forgetRefused.set(GUESTS_REFUSED_MS, () => this.noteGuestsRefused());
    if (why === this.guestsRefused) return;
    this.guestsRefused = why;
    this.listener.change(this.state);
  }

  private connectionChanged(state: RelayState): void {
    if (isAnswered(this.state)) this.siteAnswers = false;
    const needsSocket = this.seat.role === 'host' && this.config?.transport.type === 'relay';
    this.report(state === 'offline' && needsSocket && this.siteAnswers ? 'no-socket' : state);
  }

  private async check(): Promise<void> {
    const config = await fetchConfig(this.site);
    this.siteAnswers = typeof config !== 'string';
    if (typeof config === 'string') {
      if (!this.inner) this.report(config);
    } else if (routeOf(config) !== routeOf(this.config)) {
      await this.open(config).catch(() => this.report('unreachable'));
    } else if (JSON.stringify(config) !== JSON.stringify(this.config) && !this.closed) {
      this.config = config;
      this.listener.change(this.state);
    }
    // A connection to the host's own computer outlives a move to another Wi-Fi, but the address for phones does not.
    const mayMove = this.seat.role === 'host' && !this.seat.hasEnded?.() && THIS_COMPUTER.test(this.site);
    if (!this.closed && (mayMove || !isAnswered(this.state)))
      this.recheck.set(RECHECK_MS, () => void this.check());
  }

  private async open(config: SiteConfig): Promise<void> {
    const { site, seat, world } = this;
    const listener = {
      message: this.listener.message,
      connection: (state: RelayState) => this.connectionChanged(state),
      guestRefused: (why: RefusalReason) => this.noteGuestsRefused(why),
    };
    let open = (): Transport => openRelay(site, seat, listener, world);
    const { transport } = config;
    if (transport.type === 'pubnub') {
      const { openPubNub } = await import(/* webpackChunkName: "pubnub" */ './pubnub');
      open = () => openPubNub(transport, seat, listener, world);
    }
    if (this.closed) return;
    this.inner?.close();
    this.announcer?.close();
    this.config = config;
    this.state = 'connecting';
    this.listener.change(this.state);
    this.inner = open();
    if (config.announce && seat.role === 'host') {
      const connection = (state: RelayState): void =>
        state === 'online' ? this.announcer?.close() : undefined;
      this.announcer = openRelay(site, seat, { message: () => undefined, connection }, world);
    }
  }
}
