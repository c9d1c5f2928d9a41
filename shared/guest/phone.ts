import type { Down, Live, Receipt, View } from '../protocol/down';
import { VERSION } from '../protocol/parts';
import type { Act, Up } from '../protocol/up';
import { usesGroups } from '../transport/channels';
import { Acts } from './acts';
import { Ballots, type OwnBallot } from './ballots';
import { Liveness } from './liveness';
import type { PartPorts } from './ports';
import { Sync } from './sync';

export type { OwnBallot };

export interface PhoneState {
  /** Undefined until the host has answered this very page: anything earlier could be a replay. */
  view?: View;
  live?: Live;
  /** When `live` arrived, on this device's clock. */
  liveAt: number;
  receipt?: Receipt;
  ballot?: OwnBallot;
  hostSilent: boolean;
}

export interface PhonePorts extends Omit<PartPorts, 'send' | 'crowd'> {
  send(message: Up): void;
  probe(): void;
  changed(state: PhoneState): void;
}

/** One phone's side of the protocol: it sends intents until they are acknowledged, and keeps the newest state. */
export class Phone {
  private readonly sync: Sync;
  private readonly ballots: Ballots;
  private readonly acts: Acts;
  private readonly liveness: Liveness;
  private stopped = false;

  constructor(private readonly ports: PhonePorts) {
    const crowd = (): number => this.crowd;
    this.liveness = new Liveness({
      ...ports,
      crowd,
      hereDue: () => this.sync.takesPart && ports.send({ v: VERSION, type: 'here' }),
      refreshDue: () => this.sync.behind && !this.sync.asking && this.hello(),
      greetingDue: () => this.hello(true),
      heartbeatDue: () => this.sync.shown.view?.ended || this.hello(),
      resultOverdue: () => this.sync.asking || this.hello(),
      fellSilent: () => {
        if (!this.sync.asking) this.hello();
        ports.changed(this.state);
      },
    });
    const partPorts: PartPorts = {
      ...ports,
      crowd,
      send: (message, tries) => {
        this.liveness.asked(tries);
        ports.send({ ...message, lean: true });
      },
    };
    this.sync = new Sync(partPorts);
    this.ballots = new Ballots(partPorts, this.sync);
    this.acts = new Acts(partPorts, this.sync);
    this.hello();
  }

  get state(): PhoneState {
    const { shown, receipt, trusted } = this.sync;
    const { hostSilent } = this.liveness;
    if (!trusted) return { liveAt: 0, hostSilent };
    const { view, live, at } = shown;
    return { view, live, liveAt: at, receipt, ballot: this.ballots.own, hostSilent };
  }

  vote(pick: string, forced = false): void {
    const round = this.sync.view?.round;
    if (!round) return;
    this.ballots.cast(round.id, pick, forced);
    this.ports.changed(this.state);
  }

  act(act: Act): void {
    this.acts.add(act);
  }

  /** The connection is new. */
  connected(): void {
    if (this.stopped) return;
    // A spectator with no party goes on backing off: on PubNub, each of its rare hellos needs a new connection.
    if (this.ports.watching && this.liveness.hostSilent && this.sync.asking) return this.sync.repeatHello();
    this.startOver();
  }

  /** The guest has touched the page, perhaps because it does not show the round that is on the screen. */
  touched(): void {
    if (!this.stopped) this.ports.probe();
  }

  private startOver(): void {
    // A hall picks up its phones all at once. The view that is sent for one hello serves every phone that is waking.
    if (usesGroups(this.ports.cadence(), this.crowd) && !this.sync.asking) this.liveness.bide();
    else this.hello(true);
    this.ballots.hurry();
    this.liveness.watch(this.sync.shown);
  }

  /** The page is hidden, and the host is told so. A ballot on its way still goes. */
  sleep(): void {
    this.liveness.sleep();
    this.sync.stop();
    this.acts.leave();
  }

  wake(): void {
    this.liveness.wake();
    this.connected();
  }

  stop(): void {
    this.stopped = true;
    for (const part of [this.sync, this.ballots, this.acts, this.liveness]) part.stop();
  }

  receive(message: Down): void {
    if (this.stopped) return;
    const { sync, ballots, liveness } = this;
    const before = sync.shown;
    if (sync.take(message) || ballots.take(message)) {
      liveness.answered();
      this.acts.settle();
    } else if (message.lanes && sync.shown !== before) liveness.heard();
    ballots.settle();
    if (liveness.biding && sync.shown.view !== before.view) {
      liveness.stopBiding();
      sync.doubtReceipt();
    }

    const { view } = sync.shown;
    const outdated =
      sync.outdated || (!view?.ended && (view?.party !== before.view?.party || ballots.inDoubt));
    // A snapshot while nothing is being answered means that the host has just come back.
    if ((message.view || this.ports.watching) && liveness.hostSilent) this.startOver();
    else if (outdated && !sync.asking && !liveness.biding) this.hello();
    else if (sync.behind) liveness.refreshSoon();
    liveness.watch(sync.shown);
    this.ports.changed(this.state);
  }

  private get crowd(): number {
    return this.sync.shown.live?.present || 1;
  }

  private hello(waking = false): void {
    if (!this.stopped && !this.liveness.asleep) this.sync.hello(waking);
  }
}
