import { afterEach, expect, test, vi } from 'vitest';
import { inOrder } from '../../../shared/protocol/in-order';

afterEach(() => vi.restoreAllMocks());

test('results are delivered in call order, without the undefined ones', async () => {
  const inTurn = inOrder();
  const taken = [];
  let finishFirst;
  const first = new Promise((resolve) => (finishFirst = resolve));
  for (const promise of [first, Promise.resolve(undefined), Promise.resolve('third')])
    inTurn(promise, (value) => taken.push(value));
  await new Promise(setImmediate);
  expect(taken).toEqual([]);
  finishFirst('first');
  await expect.poll(() => taken).toEqual(['first', 'third']);
});

test('a result that fails and a taker that throws are logged, and the rest are delivered', async () => {
  const logged = vi.spyOn(console, 'error').mockImplementation(() => undefined);
  const inTurn = inOrder();
  const taken = [];
  inTurn(Promise.resolve('first'), () => {
    throw new Error('The taker failed');
  });
  inTurn(Promise.reject(new Error('Signing failed')), (value) => taken.push(value));
  inTurn(Promise.resolve('third'), (value) => taken.push(value));
  await expect.poll(() => taken).toEqual(['third']);
  expect(logged.mock.calls.map(([error]) => error.message).sort()).toEqual([
    'Signing failed',
    'The taker failed',
  ]);
});
