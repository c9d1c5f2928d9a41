// The host's queue of texts that have yet to be checked.
import { expect, test, vi } from 'vitest';
import { openIntake } from '../../../party/incoming';
import type { Up } from '../../../shared/protocol/up';
import { VirtualWorld } from '../../support/virtual/virtual-world';

const ballot = (id: string, round = 'open') => JSON.stringify({ id, message: { type: 'ballot', round } });
const hello = (id: string) => JSON.stringify({ id, message: { type: 'hello' } });

/** A batch of checks takes `checkMs`. With none, a check never waits, as without WebCrypto. */
function slowHost(checkMs = 100) {
  const world = new VirtualWorld(1, 12);
  const seen = { round: 'open', checked: [] as string[], taken: [] as string[], messages: [] as Up[] };
  async function checkUp(text: string) {
    seen.checked.push(text);
    await new Promise<void>((resolve) => world.after(checkMs, resolve));
    return text.length > 4096 ? 'too large' : JSON.parse(text);
  }
  const intake = openIntake(
    { world, code: '', smsKey: () => undefined, checkUp },
    {
      guest: (id, message) => [seen.taken.push(id), seen.messages.push(message)],
      refused: (reason) => seen.taken.push(reason),
      sms: () => undefined,
      openRound: () => seen.round,
    },
  );
  return Object.assign(seen, {
    world,
    intake,
    add: (...texts: string[]) => texts.forEach((text) => intake.add(text)),
  });
}

test("the open round's ballots overtake hellos and ballots for another round", async () => {
  const host = slowHost();
  host.add(hello('first'), hello('hello'), ballot('old', 'closed'), ballot('a'), ballot('b'));
  await host.world.pass(1000);
  expect(host.taken).toEqual(['first', 'a', 'b', 'hello', 'old']);
});

test('a repeat is dropped while its text waits, and later is answered without a check, after new ballots', async () => {
  const host = slowHost();
  host.add(ballot('a'), ballot('a'), ballot('a'));
  await host.world.pass(1000);
  host.add(hello('busy'), ballot('a'), ballot('b'));
  await host.world.pass(1000);
  expect(host.taken).toEqual(['a', 'busy', 'b', 'a']);
  expect(host.checked).toEqual([ballot('a'), hello('busy'), ballot('b')]);
});

test('it says how long the oldest of each kind has waited, and a repeat is no waiting ballot', async () => {
  const host = slowHost(1000);
  host.add(hello('hello'));
  await host.world.pass(300);
  host.add(ballot('a'));
  await host.world.pass(200);
  expect(host.intake.waits).toEqual({ ballotsMs: 200, othersMs: 500 });
  await host.world.pass(5000);
  expect(host.intake.waits).toEqual({});
  host.add(hello('again'), ballot('a'));
  expect(host.intake.waits).toEqual({ othersMs: 0 });
});

test("a closed round's ballots give way to the next round's, but not to hellos", async () => {
  const host = slowHost();
  host.add(hello('first'), hello('hello'), ballot('stale'));
  host.round = 'next';
  host.add(ballot('fresh', 'next'));
  await host.world.pass(1000);
  expect(host.taken).toEqual(['first', 'fresh', 'stale', 'hello']);
});

test('a flood of hellos is cut off, and keeps no ballot out', async () => {
  const host = slowHost(1);
  for (let index = 0; index < 10_000; index++) host.add(hello(String(index)));
  host.add(ballot('a'));
  await host.world.pass(1000);
  expect([host.taken.length, host.taken[1]]).toEqual([6001, 'a']);
});

test('an oversized text is refused without being kept whole', async () => {
  const host = slowHost();
  host.add('x'.repeat(30_000));
  await host.world.pass(1000);
  expect([host.taken, host.checked[0].length]).toEqual([['too large'], 4097]);
});

test('an act ages while it waits', async () => {
  const host = slowHost(4000);
  host.add(JSON.stringify({ id: 'a', message: { type: 'act', ageMs: 50 } }));
  await host.world.pass(5000);
  expect(host.messages).toEqual([{ type: 'act', ageMs: 4050 }]);
});

test('a check that fails is logged, and those after it are still taken', async () => {
  const logged = vi.spyOn(console, 'error').mockImplementation(() => undefined);
  const host = slowHost();
  host.add(hello('first'), 'not JSON', hello('last'));
  await host.world.pass(1000);
  expect([host.taken, logged.mock.calls.length]).toEqual([['first', 'last'], 1]);
});

test('nothing is taken once it is closed', async () => {
  const host = slowHost();
  host.add(hello('a'), ballot('b'));
  host.intake.close();
  await host.world.pass(1000);
  expect(host.taken).toEqual([]);
});
