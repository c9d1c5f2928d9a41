import type { SiteConfig } from '../../shared/config';
import { codeOf, guestIdOf, identityOf, newSecret } from '../../shared/signing';
import { type SiteState, SiteTransport } from '../../shared/transport/site';
import { realWorld } from '../../shared/world';

const PATIENCE_MS = 8000;

/**
 * Connects as a guest of a room that does not exist, and sends one message: enough to show up an
 * unreachable site, a proxy that drops WebSockets, which the host cannot do without, and either PubNub key being wrong.
 */
export function testConnection(site: string): Promise<{ state: SiteState; config?: SiteConfig }> {
  return new Promise((resolve) => {
    const { key } = identityOf(newSecret());
    const seat = {
      role: 'guest',
      code: codeOf(key),
      id: guestIdOf(key),
    } as const;
    let timer = setTimeout(() => finish('offline'), PATIENCE_MS);
    const transport = new SiteTransport(site, seat, { message: () => undefined, change }, realWorld, {
      socketOnly: true,
    });

    function finish(state: SiteState): void {
      clearTimeout(timer);
      transport.close();
      resolve({ state, config: transport.config });
    }

    function change(state: SiteState): void {
      if (state === 'connecting') return;
      if (state !== 'online' || transport.config?.transport.type === 'relay') return finish(state);
      transport.send('test');
      clearTimeout(timer);
      timer = setTimeout(() => finish('online'), 1500);
    }
  });
}
