import { type ShallowRef, onScopeDispose, shallowRef } from 'vue';
import type { Phone, PhoneState } from '../../shared/guest/phone';
import { join } from '../../shared/guest/join';
import type { SiteState } from '../../shared/transport/site';
import { rememberDevice } from '../device';

interface Party {
  id: string;
  guest: Phone;
  state: ShallowRef<PhoneState>;
  connection: ShallowRef<SiteState>;
}

/** Joins the party with this code, for as long as the calling component lives. */
export function useParty(code: string): Party {
  const state = shallowRef<PhoneState>({ liveAt: 0, hostSilent: false });
  const connection = shallowRef<SiteState>('connecting');
  const {
    id,
    phone: guest,
    close,
  } = join({
    site: location.origin,
    code,
    secret: rememberDevice().secret,
    name: () => rememberDevice().name,
    connection: (next) => (connection.value = next),
    changed: (next) => (state.value = next),
  });

  const life = new AbortController();
  const follow = (): void => (document.hidden ? guest.sleep() : guest.wake());
  for (const type of ['visibilitychange', 'resume'])
    document.addEventListener(type, follow, { signal: life.signal });
  addEventListener('online', follow, { signal: life.signal });
  // Captured, so that no part of the page can keep a touch to itself.
  for (const type of ['pointerdown', 'keydown'])
    addEventListener(type, () => guest.touched(), { capture: true, signal: life.signal });
  onScopeDispose(() => {
    life.abort();
    close();
  });
  return { id, guest, state, connection };
}
