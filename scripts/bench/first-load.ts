import { setTimeout as delay } from 'node:timers/promises';
import { startBareHost } from '../../tests/support/bare-host';
import { launchPhones } from '../../tests/support/phones';
import { tcpProxy } from '../../tests/support/tcp-proxy';

export async function benchFirstLoad(): Promise<string[]> {
  const host = await startBareHost();
  const crowd = await launchPhones();
  const lines = [];
  for (const [locale, fault] of [['en'], ['fr'], ['en', 'refuse']] as const) {
    const proxy = await tcpProxy(host.port, fault);
    const phone = await crowd.join(host.link.replace(`:${host.port}`, `:${proxy.port}`), { locale });
    // Without a WebSocket one request is always open.
    await (fault ? delay(1000) : phone.waitForLoadState('networkidle'));
    lines.push(
      `Join link to joined (${locale}${fault ? ', no WebSocket' : ''}): ${(proxy.bytes / 1000).toFixed(1)} KB both ways, headers included`,
    );
  }
  return lines;
}
