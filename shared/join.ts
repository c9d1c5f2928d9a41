import { readDown, writeUp } from './protocol/wire';
import { guestIdOf, identityOf } from './signing';
import { type SiteState, SiteTransport } from './transport/site';
import { realWorld } from './world';
import { inOrder } from './in-order';
import { Phone, type PhonePorts } from './guest/phone';

interface Joining extends Pick<PhonePorts, 'secret' | 'name' | 'watching' | 'changed'> {
  site: string;
  code: string;
  connection(state: SiteState): void;
}

export interface Joined {
  id: string;
  phone: Phone;
  close(): void;
}

/** A phone with its signing, on the transport that a site names. */
export function join({ site, code, connection, ...ports }: Joining): Joined {
  const identity = identityOf(ports.secret);
  const id = guestIdOf(identity.key);
  const inTurn = inOrder();
  const transport = new SiteTransport(
    site,
    { role: 'guest', code, id },
    {
      message: (text) =>
        inTurn(readDown(text, code), (message) => {
          transport.useLanes(message.lanes ?? 0);
          phone.receive(message);
        }),
      change(state) {
        connection(state);
        if (state === 'online') phone.connected();
      },
    },
    realWorld,
  );
  const phone: Phone = new Phone({
    ...ports,
    world: realWorld,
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
