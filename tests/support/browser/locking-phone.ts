import type { launchPhones } from './phones';
import { tcpProxy } from '../network/tcp-proxy';

const setHidden = (hidden: boolean) => `
  Object.defineProperty(document, 'hidden', { value: ${hidden}, configurable: true });
  document.dispatchEvent(new Event('visibilitychange'))`;

/** A browser phone that locks as real ones do: its page is hidden, its scripts stop and its sockets die. */
export async function joinLockingPhone(crowd: Awaited<ReturnType<typeof launchPhones>>, link: string) {
  const address = new URL(link);
  const network = await tcpProxy(Number(address.port));
  Object.assign(address, { hostname: 'party.test', port: network.port });
  const page = await crowd.join(address.href);
  const session = await page.context().newCDPSession(page);
  return {
    page,
    async lock() {
      await page.evaluate(setHidden(true));
      await session.send('Debugger.enable');
      await session.send('Debugger.pause');
      network.cut();
    },
    /** `afterMs` moves the page's clock on, as if it had been locked for that much longer. */
    async unlock(afterMs = 0) {
      await session.send('Runtime.evaluate', {
        expression: `{ const now = performance.now.bind(performance); performance.now = () => now() + ${afterMs} }`,
      });
      network.down = false;
      await session.send('Debugger.disable');
      await page.evaluate(setHidden(false));
    },
  };
}
