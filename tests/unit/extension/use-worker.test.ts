// What the host does in the popup arrives, or the host is told.
import { afterEach, expect, test, vi } from 'vitest';
import { useWorker } from '../../../extension/use-worker';

function openPopup() {
  vi.useFakeTimers();
  const ports: { sent: unknown[]; draw(heard: number): void; close(): void }[] = [];
  function connect() {
    const port = { sent: [] as unknown[] } as (typeof ports)[number];
    ports.push(port);
    return {
      postMessage: (message: unknown) => port.sent.push(message),
      onMessage: { addListener: (listener) => (port.draw = (heard) => listener({ heard, notices: [] })) },
      onDisconnect: { addListener: (listener) => (port.close = listener) },
    };
  }
  vi.stubGlobal('chrome', { runtime: { connect } });
  return { ports, ...useWorker() };
}

afterEach(() => void vi.useRealTimers());

test('what is pressed while the worker restarts is sent once it is back', () => {
  const { ports, send, state } = openPopup();
  ports[0].close();
  send({ type: 'start' });
  vi.runAllTimers();
  ports[1].draw(1);
  expect([ports[0].sent, ports[1].sent, state.value?.notices]).toEqual([[], [{ type: 'start' }], []]);
});

test.each([
  [0, [expect.stringContaining('Check below')]],
  [1, []],
])('with %i of one press confirmed when the worker stops, the notices are %j', (heard, notices) => {
  const { ports, send, state } = openPopup();
  send({ type: 'start' });
  ports[0].draw(heard);
  ports[0].close();
  vi.runAllTimers();
  ports[1].draw(0);
  expect([ports[1].sent, state.value?.notices]).toEqual([[], notices]);
});
