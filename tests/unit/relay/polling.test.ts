// A polled line whose phone takes nothing from the network, which a real socket on loopback cannot show.
import { EventEmitter } from 'node:events';
import { expect, test, vi } from 'vitest';
import { RELAY_LIMITS } from '../../../relay/messages/limits';
import { Polling } from '../../../relay/messages/polling';

function response() {
  const made = Object.assign(new EventEmitter(), { writeHead: () => made, end: vi.fn(), destroy: vi.fn() });
  return made;
}

test('an answer counts as backlog until it has been taken, and is cut off when the line closes, once', () => {
  const polling = new Polling(RELAY_LIMITS);
  const [opening, taken, stuck, closed] = [response(), response(), response(), vi.fn()];
  const line = polling.open(opening as never);
  line.on('close', closed);
  for (const poll of [taken, stuck]) {
    line.send(Buffer.from('12345'), { binary: false });
    polling.poll(JSON.parse(opening.end.mock.calls[0][0]), poll as never);
  }
  expect(line.bufferedAmount).toBe(10);
  taken.emit('close');
  expect(line.bufferedAmount).toBe(5);
  line.terminate();
  line.terminate();
  expect([taken.destroy, stuck.destroy, closed].map(({ mock }) => mock.calls.length)).toEqual([0, 1, 1]);
});

test('a line that is turned away gives the reason to the poll that is waiting', () => {
  const polling = new Polling(RELAY_LIMITS);
  const [opening, waiting, closed] = [response(), response(), vi.fn()];
  const line = polling.open(opening as never);
  line.on('close', closed);
  polling.poll(JSON.parse(opening.end.mock.calls[0][0]), waiting as never);
  line.close(1013, 'no-host 4');
  expect([waiting.end.mock.calls, closed.mock.calls.length]).toEqual([[['no-host 4\n']], 1]);
});
