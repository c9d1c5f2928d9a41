// Puts a phone, its signing and a transport together.
import { Phone, type PhonePorts } from './phone';
import { inOrder } from '../protocol/in-order';
import { readDown, writeUp } from '../protocol/wire';
import { guestIdOf, identityOf } from '../protocol/signing';
import { type SiteListener, type SiteState, SiteTransport } from '../transport/site';
import type { Cadence, Seat, Transport } from '../transport/transport';
import { type World, realWorld } from '../world';

interface Joining extends Pick<PhonePorts, 'secret' | 'name' | 'watching' | 'changed'> {
  code: string;
  connection(state: SiteState): void;
}

/** The clock, transport and message reader that a phone uses. */
interface Link {
  world: World;
  open(seat: Seat, listener: SiteListener): Transport & { readonly cadence: Cadence };
  /** Checks a message's signature and schema. */
  read: typeof readDown;
}

export interface Joined {
  id: string;
  phone: Phone;
  close(): void;
}

/** Joins over the transport that a site names. */
export function join({ site, ...joining }: Joining & { site: string }): Joined {
  const open: Link['open'] = (seat, listener) => new SiteTransport(site, seat, listener, realWorld);
  return joinOver({ world: realWorld, open, read: readDown }, joining);
}

export function joinOver({ world, open, read }: Link, { code, connection, ...ports }: Joining): Joined {
  const identity = identityOf(ports.secret);
  const id = guestIdOf(identity.key);
  const inTurn = inOrder();
  const transport = open(
    { role: 'guest', code, id },
    {
      message: (text) =>
        inTurn(read(text, code), (message) => {
          transport.useLanes?.(message.lanes ?? 0);
          phone.receive(message);
        }),
      change(state) {
        connection(state);
        if (state === 'online') phone.connected();
      },
    },
  );
  const phone: Phone = new Phone({
    ...ports,
    world,
    id,
    cadence: () => transport.cadence,
    send: (message) => void writeUp(identity, code, message).then((text) => transport.send(text)),
    probe: () => transport.probe(),
  });
  return {
    id,
    phone,
    close() {
      phone.stop();
      transport.close();
    },
  };
}
