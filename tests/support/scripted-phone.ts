// A phone without a browser: the real client, signing and transport, run in Node.
import WebSocket from 'ws';
import type { SiteConfig } from '../../shared/config';
import { Phone, type PhoneState } from '../../shared/guest/phone';
import { inOrder } from '../../shared/in-order';
import type { Down } from '../../shared/protocol/down';
import { readDown, writeUp } from '../../shared/protocol/wire';
import { guestIdOf, identityOf, newSecret } from '../../shared/signing';
import { openPubNub } from '../../shared/transport/pubnub';
import { openRelay } from '../../shared/transport/relay';
import {
  type Connection,
  type Listener,
  PUBNUB_CADENCE,
  RELAY_CADENCE,
  type Seat,
  type Transport,
} from '../../shared/transport/transport';
import { type World, realWorld } from '../../shared/world';
import { afterwards } from './cleanup';

export interface Route {
  port: number;
  transport?: SiteConfig['transport'];
  world?: World;
  /** Replaces the phone's own connection. */
  line?: (seat: Seat, listener: Listener) => Transport;
}

export function connect(
  { port, transport, line, world = realWorld }: Route,
  seat: Seat,
  listener: Listener,
): Transport {
  const opened = line
    ? line(seat, listener)
    : transport?.type === 'pubnub'
      ? openPubNub(transport, seat, listener, world)
      : openRelay(`http://127.0.0.1:${port}`, seat, listener, world, WebSocket);
  afterwards(() => opened.close());
  return opened;
}

/** Real phones each have a processor. Scripted ones share one, so the same bytes are checked once for all. */
const checked = new Map<string, Promise<Down | undefined>>();

function check(text: string, code: string): Promise<Down | undefined> {
  if (checked.size > 2000) checked.clear();
  const result = checked.get(text) ?? readDown(text, code);
  checked.set(text, result);
  return result;
}

export function scriptedPhone(
  route: Route,
  code: string,
  name: string,
  changed: (state: PhoneState) => void = () => undefined,
) {
  const identity = identityOf(newSecret());
  const id = guestIdOf(identity.key);
  let connection: Connection = 'connecting';
  const inTurn = inOrder();
  const transport = connect(
    route,
    { role: 'guest', code, id },
    {
      message: (text) =>
        inTurn(check(text, code), (down) => {
          transport.useLanes?.(down.lanes ?? 0);
          guest.receive(down);
        }),
      connection(state) {
        connection = state;
        if (state === 'online') guest.connected();
      },
    },
  );
  const guest: Phone = new Phone({
    world: route.world ?? realWorld,
    id,
    secret: identity.secret,
    name: () => name,
    cadence: () => (route.transport?.type === 'pubnub' ? PUBNUB_CADENCE : RELAY_CADENCE),
    send: (message) => void writeUp(identity, code, message).then((text) => transport.send(text)),
    probe: () => transport.probe(),
    changed,
  });
  afterwards(() => guest.stop());
  return Object.assign(guest, { connection: () => connection });
}
