// The two transports of an overloaded hall. The relay loses nothing. PubNub's stand-in drops what PubNub would.
import { identityOf, newSecret } from '../../../shared/protocol/signing';
import { fromBase64Url, fromUtf8 } from '../../../shared/bytes';
import { KeptLine } from '../../../shared/transport/kept-line';
import type { Dial } from '../../../shared/transport/line';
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
const HOST = { role: 'host', code: CODE, identity: identityOf(newSecret()) } as const;
const PING = '';
const RELAY_MS = 10;

export interface Lines {
  cadence: Cadence;
  /** Each text that has reached the host's computer, with the time at which it first did. */
  arrivals: Map<string, number>;
  forHost(computer: BusyComputer, listener: Listener): Transport;
  forGuest(id: string, listener: Listener): Transport;
  /** Called for each message that a guest puts on the wire, also one that the transport sends again by itself. */
  onUp(id: string): void;
}

export function relayLines(world: World): Lines {
  const guests = new Map<string, Listener>();
  let toHost: (text: string) => void = () => undefined;
  const toGuests = (ids: string[], text: string): void => ids.forEach((id) => guests.get(id)?.message(text));
  const lines: Lines = {
    cadence: RELAY_CADENCE,
    arrivals: new Map(),
    onUp: () => undefined,
    forHost(computer, listener) {
      const dial: Dial = (events) => {
        toHost = (text) =>
          world.after(RELAY_MS, () => {
            if (text && !lines.arrivals.has(text)) lines.arrivals.set(text, world.now());
            computer.read(() => events.message(text));
          });
        toHost(PING);
        return { send: () => toHost(PING), close: () => undefined };
      };
      const changed = (): void => listener.connection(line.online ? 'online' : 'offline');
      const line: KeptLine = new KeptLine({
        ...listener,
        world: computer.world,
        seat: HOST,
        dial,
        changed,
        refused: changed,
      });
      line.start();
      return {
        send: (text, to = [...guests.keys()]) => world.after(RELAY_MS, () => toGuests(to, text)),
        probe: () => line.probe(),
        inflow: () => ({ unreadMs: line.unreadMs() }),
        close: () => line.stop(),
      };
    },
    forGuest(id, listener) {
      guests.set(id, listener);
      world.after(RELAY_MS, () => listener.connection('online'));
      return {
        send: (text) => [lines.onUp(id), toHost(text)],
        probe: () => undefined,
        close: () => undefined,
      };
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
    arrivals: new Map(),
    onUp: () => undefined,
    forHost(computer, listener) {
      const subscribe: PubNubService['subscribe'] = (channels, since, answer, reader) =>
        service.subscribe(
          channels,
          since,
          (result) => {
            const texts =
              'error' in result
                ? []
                : result.messages.map(({ data }) => fromUtf8(fromBase64Url(String(data))));
            for (const text of texts) if (!lines.arrivals.has(text)) lines.arrivals.set(text, world.now());
            computer.readAll(texts.length, () => answer(result));
          },
          reader,
        );
      const line = seenBy({ subscribe, travel: (run) => computer.world.after(service.roundTripMs / 2, run) });
      return openChannels(() => directClient(line, undefined, 'host'), HOST, listener, computer.world);
    },
    forGuest(id, listener) {
      const line = seenBy({ publish: (...request) => (lines.onUp(id), service.publish(...request)) });
      return openDirect(line, { role: 'guest', code: CODE, id }, listener);
    },
  };
  return lines;
}
