import { type PubNubConfig, type SiteConfig, fetchConfig } from '../../shared/transport/config';
import { codeOf, guestIdOf, identityOf, newSecret } from '../../shared/protocol/signing';
import { openRelay } from '../../shared/transport/relay';
import type { SiteState } from '../../shared/transport/site';
import type { Connection, Seat, Transport } from '../../shared/transport/transport';
import { realWorld } from '../../shared/world';

const PATIENCE_MS = 15_000;

type Finish = (state: SiteState) => void;

/** A host's and a guest's seat under a throwaway code. */
function emptyRoom(): Record<Seat['role'], Seat> {
  const identity = identityOf(newSecret());
  const code = codeOf(identity.key);
  return {
    host: { role: 'host', code, identity },
    guest: { role: 'guest', code, id: guestIdOf(identity.key) },
  };
}

/** Connects as a guest, because the relay would print a host's code. Only a WebSocket is tried, as a host needs one. */
function tryRelay(site: string, finish: Finish): Transport[] {
  const listener = { message: () => undefined, connection: finish };
  return [openRelay(site, emptyRoom().guest, listener, realWorld, undefined, { socketOnly: true })];
}

/** PubNub works only if a message that is published also arrives. */
async function tryPubNub(config: PubNubConfig, finish: Finish): Promise<Transport[]> {
  const { openPubNub } = await import(/* webpackChunkName: "pubnub" */ '../../shared/transport/pubnub');
  let online = 0;
  function connection(state: Connection): void {
    if (state !== 'online') finish(state);
    else if (++online === ends.length) ends[0]?.send('test');
  }
  const listener = { message: () => finish('online'), connection };
  const ends = Object.values(emptyRoom()).map((seat) => openPubNub(config, seat, listener, realWorld));
  return ends;
}

/** Tries what a host would need of this site. */
export async function testConnection(site: string): Promise<{ state: SiteState; config?: SiteConfig }> {
  const config = await fetchConfig(site);
  if (typeof config === 'string') return { state: config };
  const { transport } = config;
  let finish: Finish = () => undefined;
  const outcome = new Promise<SiteState>((resolve) => (finish = resolve));
  const ends = transport.type === 'relay' ? tryRelay(site, finish) : await tryPubNub(transport, finish);
  const cancel = realWorld.after(PATIENCE_MS, () => finish('offline'));
  const state = await outcome;
  cancel();
  for (const end of ends) end.close();
  return { state, config };
}
