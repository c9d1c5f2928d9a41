// The two transports of an overloaded hall. The relay loses nothing. PubNub's stand-in drops what PubNub would.
import { identityOf, newSecret } from '../../../shared/protocol/signing';
import { openChannels } from '../../../shared/transport/pubnub-channels';
import {
  type Cadence,
  type Listener,
  PUBNUB_CADENCE,
  RELAY_CADENCE,
  type Transport,
} from '../../../shared/transport/transport';
import type { World } from '../../../shared/world';
import { directClient, openDirect } from '../../support/network/pubnub-client';
import { PubNubService } from '../../support/network/pubnub-service';
import type { BusyComputer } from './busy-computer';

export const CODE = '0'.repeat(12);
const identity = identityOf(newSecret());
const RELAY_MS = 10;

export interface Lines {
  cadence: Cadence;
  forHost(computer: BusyComputer, listener: Listener): Transport;
  forGuest(id: string, listener: Listener): Transport;
  /** Called for each message that a guest puts on the wire, also one that the transport sends again by itself. */
  onUp(id: string): void;
}

export function relayLines(world: World): Lines {
  const guests = new Map<string, Listener>();
  let toHost: (text: string) => void = () => undefined;
  const open = (listener: Listener, send: Transport['send']): Transport => {
    world.after(RELAY_MS, () => listener.connection('online'));
    return { send, probe: () => undefined, close: () => undefined };
  };
  const lines: Lines = {
    cadence: RELAY_CADENCE,
    onUp: () => undefined,
    forHost(computer, listener) {
      toHost = (text) => computer.arrive(RELAY_MS, () => listener.message(text));
      return open(listener, (text, to = [...guests.keys()]) =>
        world.after(RELAY_MS, () => to.forEach((id) => guests.get(id)?.message(text))),
      );
    },
    forGuest(id, listener) {
      guests.set(id, listener);
      return open(listener, (text) => [lines.onUp(id), toHost(text)]);
    },
  };
  return lines;
}

export function pubNubLines(world: World): Lines {
  const service = Object.assign(new PubNubService(world), { roundTripMs: 100 });
  const seenBy = (change: Partial<PubNubService>): PubNubService =>
    ({
      world,
      counts: service.counts,
      roundTripMs: service.roundTripMs,
      travel: service.travel.bind(service),
      subscribe: service.subscribe.bind(service),
      publish: service.publish.bind(service),
      ...change,
    }) as PubNubService;
  const lines: Lines = {
    cadence: PUBNUB_CADENCE,
    onUp: () => undefined,
    forHost(computer, listener) {
      const line = seenBy({ travel: (run) => computer.arrive(service.roundTripMs / 2, run) });
      const seat = { role: 'host', code: CODE, identity } as const;
      return openChannels(() => directClient(line, undefined, 'host'), seat, listener, computer.world);
    },
    forGuest(id, listener) {
      const line = seenBy({ publish: (...request) => (lines.onUp(id), service.publish(...request)) });
      return openDirect(line, { role: 'guest', code: CODE, id }, listener);
    },
  };
  return lines;
}
