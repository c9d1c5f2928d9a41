import { PassThrough } from 'node:stream';
import { expect, test } from 'vitest';
import { DevToolsPipe } from '../../../cli/browser/devtools-pipe';

function opened() {
  const incoming = new PassThrough();
  return { incoming, pipe: new DevToolsPipe(new PassThrough(), incoming) };
}

test('answers find their calls in any order, among events, and cut anywhere', async () => {
  const { incoming, pipe } = opened();
  const calls = Promise.all([pipe.call('first'), pipe.call('second')]);
  const text = '{"id":2,"result":"José"}\0{"method":"event"}\0{"id":1,"result":"one"}\0';
  for (const byte of Buffer.from(text)) incoming.write(Buffer.of(byte));
  expect(await calls).toEqual(['one', 'José']);
});

test("a call fails with the browser's own error, or when the browser closes", async () => {
  const { incoming, pipe } = opened();
  const [refused, unanswered] = [pipe.call('first'), pipe.call('second')];
  incoming.write('{"id":1,"error":{"message":"No such method"}}\0');
  await expect(refused).rejects.toThrow('No such method');
  incoming.destroy();
  await expect(unanswered).rejects.toThrow('the browser closed');
});
