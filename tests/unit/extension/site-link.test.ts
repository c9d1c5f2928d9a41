// The party's link to a site, with real signatures and the real relay.
import { expect, test, vi } from 'vitest';
import WebSocket from 'ws';
import { realPorts } from '../../../party/real-ports';
import { smsIdentity } from '../../../relay/sms/webhook';
import { writeSms } from '../../../shared/audience/sms';
import { MAX_GUEST_MESSAGE_BYTES } from '../../../shared/limits';
import { checkUp, readDown, writeUp } from '../../../shared/protocol/wire';
import { codeOf, guestIdOf, identityOf, newSecret, sign } from '../../../shared/protocol/signing';
import { afterwards } from '../../support/cleanup';
import { connect } from '../../support/network/scripted-phone';
import { testRelay } from '../../support/network/servers';
import { TOKEN } from '../../support/network/twilio';
import { until } from '../../support/until';

const [host, guest, handler] = [identityOf(newSecret()), identityOf(newSecret()), smsIdentity(TOKEN)];
const [code, id] = [codeOf(host.key), guestIdOf(guest.key)];

test('passes on only what is rightly signed, gives the reason for the rest, and sends in order', async () => {
  vi.stubGlobal('WebSocket', WebSocket);
  const { port } = await testRelay({ audience: { sms: { key: handler.key } } });
  const [taken, heard, states] = [[] as unknown[], [] as string[], [] as string[]];
  const link = realPorts.linkToSite(`http://127.0.0.1:${port}`, host, {
    guest: (from, { type }) => taken.push([from, type]),
    sms: ({ digits }) => taken.push(['sms', digits]),
    refused: (reason) => taken.push(reason),
    changed: () => undefined,
    hasEnded: () => false,
    openRound: () => undefined,
  });
  afterwards(() => link.close());
  const phone = connect(
    { port },
    { role: 'guest', code, id },
    { message: (text) => heard.push(text), connection: (state) => states.push(state) },
  );
  await until(() => link.state === 'online' && states.includes('online'));

  const vote = { v: 1, voter: id, id, digits: '2', at: Date.now() } as const;
  const texts = await Promise.all([
    writeUp(guest, code, { v: 1, type: 'here' }),
    writeUp(guest, '0'.repeat(12), { v: 1, type: 'here' }),
    sign(guest, 'up', code, '{"v":2}'),
    writeSms(handler, code, vote),
    writeSms(handler, code, { ...vote, at: 0 }),
    writeSms(guest, code, vote),
  ]);
  for (const [index, text] of texts.entries()) {
    phone.send(text);
    await until(() => taken.length > index);
  }
  expect(taken).toEqual([
    [id, 'here'],
    'a message that is not signed for this code',
    'a message of a form that this version does not know',
    ['sms', '2'],
    expect.stringContaining('a text vote that is wrongly signed'),
    'a message that is not signed for this code',
  ]);

  link.send({ v: 1, stamp: 1, rev: 1 }, ['someone_else']);
  for (const stamp of [2, 3, 4]) link.send({ v: 1, stamp, rev: 1 }, stamp === 3 ? [id] : undefined);
  await until(() => heard.length === 3);
  expect(await Promise.all(heard.map((text) => readDown(text, code)))).toMatchObject(
    [2, 3, 4].map((stamp) => ({ stamp })),
  );
});

test('a message that is too large is refused unread', async () =>
  expect(await checkUp('x'.repeat(MAX_GUEST_MESSAGE_BYTES + 1), code)).toBe('a message that is too large'));
