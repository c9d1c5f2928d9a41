// A relay that turns people away, as the host's screen and the phones show it.
import { expect, test } from 'vitest';
import { codeOn, forkPage, hostTag, serveAuthor, startPageHost } from '../../support/browser/page-host';
import { vote } from '../../support/browser/phones';
import { guestBy, host, socket } from '../../support/network/relay-clients';

function withoutWebSocket() {
  window.WebSocket = function () {
    throw new Error('Blocked by a policy');
  } as never;
}

test('a host and its phones are told that the relay is full, and get in by themselves when it is not', async () => {
  const { relay, site, crowd, open } = await startPageHost({ limits: { rooms: 1, guests: 2 } });
  const otherHost = await host(relay.port);
  const screen = await open(await serveAuthor({ '/': forkPage(hostTag(site, 'data-start')) }));
  await screen.getByText('has no room for another party').waitFor();
  otherHost.leave();

  const code = await codeOn(screen);
  const seated = await Promise.all(
    ['a', 'b'].map((letter) => guestBy(socket)(relay.port, letter, code.replaceAll('-', ''))),
  );
  const link = `${site}/remote/${code}`;
  const phones = await Promise.all([crowd.open(link), crowd.open(link, { init: withoutWebSocket })]);
  for (const phone of phones) await phone.getByText('The server is full.').waitFor();
  await screen.getByText('Some phones cannot join').waitFor();

  for (const guest of seated) guest.leave();
  for (const phone of phones) await phone.locator('button.name').waitFor();
  for (const phone of phones) await vote(phone, 'Left');
  await expect.poll(() => screen.evaluate('chosen')).toEqual(['Left']);
});

test("an author's page in the relay's own browser hosts only once it is allowed", async () => {
  const allowed: string[] = [];
  const { relay, open, join } = await startPageHost({
    hosting: { allowsPage: (origin) => allowed.includes(origin) },
  });
  const author = await serveAuthor({
    '/': forkPage(hostTag(`http://127.0.0.1:${relay.port}`, 'data-start')),
  });
  const screen = await open(author);
  await screen.getByText('has not allowed this page to host').waitFor();
  allowed.push(author);
  expect(await join(screen, 1)).toHaveLength(1);
});
