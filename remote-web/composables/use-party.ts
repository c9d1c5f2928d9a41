import { type ShallowRef, onScopeDispose, shallowRef } from 'vue';
import { Phone, type PhoneState } from '../../shared/guest/phone';
import { readDown, writeUp } from '../../shared/protocol/wire';
import { guestIdOf, identityOf } from '../../shared/signing';
import { type SiteState, SiteTransport } from '../../shared/transport/site';
import { realWorld } from '../../shared/world';
import { rememberDevice } from '../device';

interface Party {
  id: string;
  guest: Phone;
  state: ShallowRef<PhoneState>;
  connection: ShallowRef<SiteState>;
}

/** Joins the party with this code, for as long as the calling component lives. */
export function useParty(code: string): Party {
  const { secret } = rememberDevice();
  const identity = identityOf(secret);
  const id = guestIdOf(identity.key);
  const state = shallowRef<PhoneState>({ liveAt: 0, hostSilent: false });
  const connection = shallowRef<SiteState>('connecting');

  // Checking is asynchronous; a snapshot should still be taken before the receipt that refers to it.
  let received = Promise.resolve();
  const transport = new SiteTransport(
    location.origin,
    { role: 'guest', code, id },
    {
      message(text) {
        const checked = readDown(text, code);
        received = received.then(() => checked).then((message) => message && guest.receive(message));
      },
      change(next) {
        connection.value = next;
        if (next === 'online') guest.connected();
      },
    },
    realWorld,
  );
  const guest: Phone = new Phone({
    world: realWorld,
    id,
    secret,
    name: () => rememberDevice().name,
    cadence: () => transport.cadence,
    send: (message) => void writeUp(identity, code, message).then((text) => transport.send(text)),
    probe: () => transport.probe(),
    changed: (next) => (state.value = next),
  });

  const life = new AbortController();
  const follow = (): void => (document.hidden ? guest.sleep() : guest.wake());
  for (const type of ['visibilitychange', 'resume'])
    document.addEventListener(type, follow, { signal: life.signal });
  addEventListener('online', follow, { signal: life.signal });
  onScopeDispose(() => {
    life.abort();
    guest.stop();
    transport.close();
  });
  return { id, guest, state, connection };
}
