// Phones in a real browser, against the real room run in Node, whose page the test writes.
import type { Choice, Page } from '../../../shared/protocol/page';
import type { Command } from '../../../shared/protocol/up';
import { command } from '../../../shared/room/commands';
import { showPage } from '../../../shared/room/follow-page';
import { afterwards } from '../cleanup';
import { scriptedHost } from '../network/scripted-host';
import { testRelay } from '../network/servers';
import { tcpProxy } from '../network/tcp-proxy';
import type { PhoneOptions, launchPhones } from './phones';

/** A party of one phone, whose `network` can be cut. */
export async function scriptedParty(crowd: Awaited<ReturnType<typeof launchPhones>>, options?: PhoneOptions) {
  const relay = await testRelay();
  const { host, code } = scriptedHost(relay);
  const network = await tcpProxy(relay.port);
  const site = `http://party.test:${network.port}`;
  const phone = await crowd.join(`${site}/remote/${code}`, options);
  afterwards(() => phone.context().close());
  let keys = 0;

  function show(page: Partial<Page>): void {
    const blank = { title: 'Title', state: 'playing', playback: null, choice: null, step: null } as const;
    host.apply((room, context) => showPage(room, { ...blank, ...page }, context));
  }

  function offer(labels: string[], choice: Partial<Choice> = {}, page: Partial<Page> = {}): void {
    const options = labels.map((label) => ({ label }));
    show({
      choice: { key: `key${++keys}`, question: 'Which way?', options, digits: 0, timing: 'waits', ...choice },
      ...page,
    });
  }

  const order = (each: Command): void => host.apply((room, context) => command(room, each, context));
  return { host, code, site, network, phone, show, offer, order };
}
