import type { Down, Live, Receipt, View } from '../protocol/down';
import { VERSION } from '../protocol/parts';
import type { Act, Up } from '../protocol/up';
import { isHall } from '../transport/transport';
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
  /** The host has left something unanswered for a few seconds. */
  hostSilent: boolean;
}

export interface PhonePorts extends Omit<PartPorts, 'send' | 'crowd'> {
  send(message: Up): void;
  /** Asks the transport to check its connection. */
  probe(): void;
  changed(state: PhoneState): void;
}

/** One phone's side of the protocol: it sends intents until they are acknowledged, and keeps the newest state. */
export class Phone {
  private readonly sync: Sync;
  private readonly ballots: Ballots;
  private readonly acts: Acts;
  private readonly liveness: Liveness;

  constructor(private readonly ports: PhonePorts) {
    const partPorts: PartPorts = {
      ...ports,
      crowd: () => this.crowd,
      send: (message, tries) => {
        this.liveness.asked(tries);
        ports.send({ ...message, lean: true });
      },
    };
    this.sync = new Sync(partPorts);
    this.ballots = new Ballots(partPorts, this.sync);
    this.acts = new Acts(partPorts, this.sync);
    this.liveness = new Liveness(partPorts, {
      probe: () => ports.probe(),
      here: () => this.sync.takesPart && ports.send({ v: VERSION, type: 'here' }),
      refresh: () => this.sync.needsNewReceipt && !this.sync.asking && this.hello(),
      listened: () => this.hello(true),
      heartbeat: () => this.sync.latest.view?.ended || this.hello(),
      result: () => this.sync.asking || this.hello(),
      silence: () => {
        if (!this.sync.asking) this.hello();
        ports.changed(this.state);
      },
    });
    this.hello();
  }

  get state(): PhoneState {
    const { latest, receipt, trusted } = this.sync;
    const hostSilent = this.liveness.host === 'silent';
    if (!trusted) return { liveAt: 0, hostSilent };
    return {
      view: latest.view,
      live: latest.live,
      liveAt: latest.at,
      receipt,
      ballot: this.ballots.own,
      hostSilent,
    };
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

  /** The connection is new, so anything may have been missed. */
  connected(): void {
    // A spectator with no party goes on backing off, because on PubNub each of its rare hellos needs a new connection.
    if (this.ports.watching && this.liveness.host === 'silent' && this.sync.asking)
      this.sync.hellos.sendNow();
    else this.startOver();
  }

  /** The guest has touched the page, perhaps because it does not show the round that is on the screen. */
  touched(): void {
    if (this.liveness.isUp) this.ports.probe();
  }

  /** The page is hidden, and the host is told so. A ballot on its way still goes. */
  sleep(): void {
    this.liveness.enter('asleep');
    this.sync.stop();
    this.acts.leave();
  }

  wake(): void {
    this.liveness.enter('awake');
    this.touched();
    this.startOver();
  }

  stop(): void {
    this.liveness.enter('stopped');
    for (const part of [this.sync, this.ballots.resender, this.acts.resender]) part.stop();
  }

  receive(message: Down): void {
    const { sync, ballots, liveness } = this;
    if (liveness.page === 'stopped') return;
    const before = sync.latest;
    if (sync.receive(message) || ballots.receive(message)) {
      liveness.answered();
      this.acts.checkReceipt();
    } else if (message.lanes && sync.latest !== before) {
      // A host that names its lanes broadcasts its own heartbeats, and needs no hellos to know who is here.
      liveness.heard();
    }
    ballots.checkReceipt();
    const { view } = sync.latest;
    if (liveness.page === 'listening' && view !== before.view) {
      liveness.enter('awake');
      sync.doubtReceipt();
    }

    const outdated =
      sync.outdated || (!view?.ended && (view?.party !== before.view?.party || ballots.inDoubt));
    // A view from a silent host means that it has just come back. A spectator, which asks seldom,
    // takes any word for that.
    if (liveness.host === 'silent' && (message.view || this.ports.watching)) this.startOver();
    else if (outdated && !sync.asking && liveness.page === 'awake') this.hello();
    else if (sync.needsNewReceipt) liveness.refreshSoon();
    liveness.expect(sync.latest);
    this.ports.changed(this.state);
  }

  private get crowd(): number {
    return this.sync.latest.live?.present || 1;
  }

  /** Asks for the present state, and sends a waiting ballot again at once. */
  private startOver(): void {
    // A hall picks up its phones all at once, and the view that is sent for one hello serves every
    // phone that is waking.
    if (isHall(this.ports.cadence(), this.crowd) && !this.sync.asking) this.liveness.listen();
    else this.hello(true);
    if (this.ballots.resender.active) this.ballots.resender.start();
    this.liveness.expect(this.sync.latest);
  }

  private hello(waking = false): void {
    if (this.liveness.isUp) this.sync.hello(waking);
  }
}
