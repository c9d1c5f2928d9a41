// The routes that stand in for a guest's WebSocket.
import { once } from 'node:events';
import { request as send } from 'node:http';
import { describe, expect, test } from 'vitest';
import { code, guestBy, host, requests, socket } from '../../support/network/relay-clients';
import { testRelay } from '../../support/network/servers';
import { until } from '../../support/until';

describe('plain requests', () => {
  const guest = guestBy(requests);
  const post = (port: number, path: string) => fetch(`http://127.0.0.1:${port}${path}`, { method: 'POST' });
  const open = async (port: number) =>
    (await post(port, `/relay/open?code=${code}&guest=${'a'.repeat(12)}`)).json();

  test('share the seats with WebSockets', async () => {
    const { port } = await testRelay({ limits: { guests: 2 } });
    const ways = [guest, guestBy(socket)];
    const refused = [];
    for (const [index, way] of [...ways, ...ways].entries())
      refused.push((await way(port, String(index))).error.includes('503'));
    expect(refused).toEqual([false, false, true, true]);
  });

  test('seat no host, and need a line', async () => {
    const { port } = await testRelay();
    const paths = [`/relay/open?code=${code}`, '/relay/poll?line=guess', '/relay/send', '/relay/other', '/'];
    const statuses = await Promise.all(paths.map(async (path) => (await post(port, path)).status));
    expect(statuses).toEqual([400, 410, 410, 404, 405]);
  });

  test('a poll is answered in time even with nothing, and a second at once closes the line', async () => {
    const quick = await testRelay({ limits: { pollMs: 10 } });
    expect(await (await post(quick.port, `/relay/poll?line=${await open(quick.port)}`)).json()).toEqual([]);
    const { port } = await testRelay();
    const path = `/relay/poll?line=${await open(port)}`;
    const answers = await Promise.all([post(port, path), post(port, path)]);
    expect(answers.map(({ status }) => status)).toEqual([410, 410]);
  });

  test('what was sent between two polls is in the next, and a line that stops polling gives up its seat', async () => {
    const { port } = await testRelay({ limits: { guests: 2, pollGapMs: 1000 } });
    const [sender, witness, line] = [await host(port), await guestBy(socket)(port, 'b'), await open(port)];
    for (const frame of ['\none', '\ntwo']) sender.send(frame);
    await until(() => witness.messages.length === 2);
    const answer = await post(port, `/relay/poll?line=${line}`);
    expect([answer.headers.get('connection'), await answer.json()]).toEqual(['close', ['one', 'two']]);
    await expect.poll(async () => (await guestBy(socket)(port, 'c')).error).toBe('');
    expect((await post(port, `/relay/poll?line=${line}`)).status).toBe(410);
  });

  test('a line whose poll came back empty gives up its seat too, if no other follows', async () => {
    const { port } = await testRelay({ limits: { guests: 1, pollMs: 10, pollGapMs: 500 } });
    await post(port, `/relay/poll?line=${await open(port)}`);
    await expect.poll(async () => (await guestBy(socket)(port, 'c')).error).toBe('');
  });

  test('a message that comes in pieces arrives whole', async () => {
    const { port } = await testRelay();
    const receiver = await host(port);
    const sending = send({
      host: '127.0.0.1',
      port,
      method: 'POST',
      path: `/relay/send?line=${await open(port)}`,
    });
    sending.write('bal');
    await once(sending.end('lot'), 'response');
    await expect.poll(() => receiver.messages).toEqual(['ballot']);
  });

  test('a line that nobody polls gives up its seat', async () => {
    const { port } = await testRelay({ limits: { guests: 1, pollGapMs: 10 } });
    await open(port);
    await expect.poll(async () => (await guestBy(socket)(port, 'c')).error).toBe('');
  });
});
