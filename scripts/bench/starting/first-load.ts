import { setTimeout as delay } from 'node:timers/promises';
import { startBareHost } from '../../../tests/support/browser/bare-host';
import { afterwards, cleanUp } from '../../../tests/support/cleanup';
import { launchPhones } from '../../../tests/support/browser/phones';
import { startPubNub } from '../../../tests/support/network/stand-in-pubnub';
import { type UpgradeFault, tcpProxy } from '../../../tests/support/network/tcp-proxy';

interface Case {
  locale: string;
  fault?: UpgradeFault;
  overPubNub?: boolean;
}

const CASES: Case[] = [
  { locale: 'en' },
  { locale: 'fr' },
  { locale: 'fr', fault: 'refuse' },
  { locale: 'en', overPubNub: true },
];

async function firstLoad({ locale, fault, overPubNub }: Case): Promise<string> {
  const standIn = overPubNub ? await startPubNub() : undefined;
  if (standIn) afterwards(standIn.close);
  const host = await startBareHost(standIn?.env);
  const proxy = await tcpProxy(host.port, fault);
  await (await launchPhones()).join(host.link.replace(`:${host.port}`, `:${proxy.port}`), { locale });
  // What follows the join, such as the icons. A request may be open for good, so the network is never idle.
  await delay(1000);
  const kilobytes = (proxy.bytes / 1000).toFixed(1);
  await cleanUp();
  const how = [locale, fault && 'no WebSocket', overPubNub && 'on PubNub, from the site alone'];
  return `Join link to joined (${how.filter(Boolean).join(', ')}): ${kilobytes} KB both ways, headers included`;
}

export async function benchFirstLoad(): Promise<string[]> {
  const lines = [];
  for (const each of CASES) lines.push(await firstLoad(each));
  return lines;
}
