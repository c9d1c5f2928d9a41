// An act that comes late is done once if it still makes sense. Otherwise its receipt says why not.
import { describe, expect, test } from 'vitest';
import type { Down } from '../../../shared/protocol/down';
import type { Act, Command } from '../../../shared/protocol/up';
import { receiptOf } from '../../../shared/room/view';
import { type WholeParty, wholePartyOf } from '../../support/virtual/whole-party';

const MINUTE = 60_000;
const TEXT_FIELD = { options: [], typed: { maxLength: 20 } };

const meOf = (party: WholeParty) => receiptOf(party.room, party.phones[0].id).me;

/** The first guest's next act reaches the host twice. Returns why it was refused. */
async function arrive(party: WholeParty, act: Act, ageMs = MINUTE): Promise<string | undefined> {
  const n = (meOf(party)?.acted ?? 0) + 1;
  for (let copy = 0; copy < 2; copy++) {
    party.party.hosted?.host.receive(party.phones[0].id, {
      v: 1,
      type: 'act',
      party: party.room.party,
      n,
      act,
      ageMs,
    });
    await party.world.pass(300);
  }
  const { acted, refused } = meOf(party) ?? {};
  expect([acted, refused?.n ?? n]).toEqual([n, n]);
  return refused?.why;
}

const order = (party: WholeParty, command: Command) => arrive(party, { type: 'command', command });
const labels = (party: WholeParty) => party.room.round?.options.map(({ label }) => label);

describe('a minute late', () => {
  test('a rename, a suggestion, a step and a Leave are done once', async () => {
    const [party] = await wholePartyOf(2);
    await party.offer(TEXT_FIELD);
    expect(await arrive(party, { type: 'rename', name: 'Late' })).toBeUndefined();
    expect(await arrive(party, { type: 'suggest', round: party.roundId, text: 'Rex' })).toBeUndefined();
    expect(labels(party)).toEqual(['Rex']);
    party.show({ step: { key: 'on', label: 'On', text: '' } });
    expect(await arrive(party, { type: 'step', key: 'on' })).toBeUndefined();
    expect(party.effects).toEqual([{ type: 'step', key: 'on' }]);
    expect(await arrive(party, { type: 'leave', forGood: true })).toBeUndefined();
    expect(meOf(party)).toMatchObject({ name: 'Late', left: true, saidGoodbye: true });
  });

  test.each<Act>([
    { type: 'playback', play: false },
    { type: 'scroll', down: true },
    { type: 'react', emoji: '👏' },
    { type: 'command', command: { type: 'skip' } },
  ])('what was meant for that moment is refused (%j)', async (act) => {
    const [party] = await wholePartyOf(1);
    await party.act({ type: 'appoint', guest: party.phones[0].id });
    party.show({ story: { passage: 'Long' }, clip: 'playing' });
    expect([await arrive(party, act), party.effects.length]).toEqual(['too-late', 0]);
    expect([await arrive(party, act, 9000), party.effects.length]).toEqual([undefined, 1]);
  });
});

test('a refusal outlasts a restart, and the next act clears it', async () => {
  const [party] = await wholePartyOf(1);
  expect(await arrive(party, { type: 'suggest', round: 'gone', text: 'Rex' })).toBe('round-closed');
  await party.restart();
  expect(meOf(party)?.refused).toEqual({ n: 1, why: 'round-closed' });
  expect(await arrive(party, { type: 'rename', name: '\u3164' })).toBe('unfit-name');
  expect(await arrive(party, { type: 'step', key: 'gone' })).toBe('step-gone');
  expect(await arrive(party, { type: 'return' })).toBeUndefined();
});

test('a suggestion is taken though another was struck meanwhile, unless it repeats one or is invisible', async () => {
  const [party] = await wholePartyOf(1);
  await party.offer({ ...TEXT_FIELD, options: [{ label: 'Zoë' }, { label: 'Rude' }] });
  const round = party.roundId;
  await party.order({ type: 'strike', round, pick: '1' });
  for (const text of ['Zoe\u0308', 'Ru\u200bde', '\u2800'])
    expect(await arrive(party, { type: 'suggest', round, text })).toBe('unfit-suggestion');
  expect(await arrive(party, { type: 'suggest', round, text: 'Rex' })).toBeUndefined();
  expect(labels(party)).toEqual(['Zoë', 'Rex']);
});

test('a co-host is told when what a command was aimed at has gone', async () => {
  const [party] = await wholePartyOf(2);
  await party.act({ type: 'appoint', guest: party.phones[0].id });
  await party.offer();
  const round = party.roundId;
  expect(await order(party, { type: 'close', round })).toBe('no-ballots');
  expect(await order(party, { type: 'pick', round, pick: '7' })).toBe('no-such-option');
  expect(await order(party, { type: 'strike', round, pick: '0' })).toBe('no-such-option');
  expect(await order(party, { type: 'pick', round, pick: '0' })).toBeUndefined();
  expect(await order(party, { type: 'pick', round, pick: '1' })).toBe('round-closed');
  expect(await order(party, { type: 'remove', guest: 'x'.repeat(12), removed: true })).toBe('no-such-guest');
  expect(await order(party, { type: 'skip' })).toBe('too-late');
  await party.offer({ timing: 'film', deadline: { remainingMs: 9000, running: true } });
  expect(await order(party, { type: 'recap', shown: true })).toBe('no-recap-now');
});

test('an approval publishes only the words that it names, however often it is sent', async () => {
  const [party, , b] = await wholePartyOf(2, { approveFirst: true });
  const guest = party.phones[1].id;
  await party.act({ type: 'appoint', guest: party.phones[0].id });
  await party.offer(TEXT_FIELD);
  for (const name of ['Kind', 'Rude']) b.act({ type: 'rename', name });
  for (const text of ['Rex', 'Rude']) b.act({ type: 'suggest', round: party.roundId, text });
  await party.world.pass(1000);
  const approve = (kind: 'name' | 'suggestion', text: string) =>
    order(party, { type: 'review', guest, kind, text, approved: true });
  expect(await approve('name', 'Kind')).toBe('words-gone');
  expect([await approve('suggestion', 'Rex'), await approve('suggestion', 'Rex')]).toEqual([
    undefined,
    'words-gone',
  ]);
  expect(labels(party)).toEqual(['Rex']);
  expect(JSON.stringify([party.controls.view, party.controls.live])).not.toContain('Rude');
});

test('a Leave outlasts the phone’s sleep, its reload and the host’s', async () => {
  const [party] = await wholePartyOf(2);
  await arrive(party, { type: 'leave', forGood: true });
  await arrive(party, { type: 'leave' });
  await party.restart();
  const again = party.rejoin(party.phones[0], 'Guest 0');
  await party.world.pass(1000);
  expect(again.state).toMatchObject({
    receipt: { me: { left: true, saidGoodbye: true } },
    live: { present: 1 },
  });
});

describe('when the page goes in a round', () => {
  async function voted() {
    const [party, a] = await wholePartyOf(2);
    await party.offer();
    a.vote('1');
    await party.world.pass(300);
    return [party, a] as const;
  }

  test('phones hear that it is on hold, for as long as it can resume', async () => {
    const [party, a] = await voted();
    party.show(null);
    await party.world.pass(9 * MINUTE);
    expect(a.state.view?.last).toMatchObject({ how: 'cancelled', suspended: true });
    await party.world.pass(2 * MINUTE);
    expect([a.state.view?.last?.how, a.state.view?.last?.suspended]).toEqual(['cancelled', undefined]);
  });

  test.each<[string, (party: WholeParty) => unknown]>([
    ['another choice comes', (party) => party.offer({ question: 'Other' })],
    ['another title is opened', (party) => party.show({ title: 'Other', showing: 'other' })],
    ['the film ends', (party) => party.show({ state: 'ended' })],
    ['the party ends', (party) => party.order({ type: 'end' })],
  ])('it is cancelled after all if %s', async (_, happen) => {
    const [party, a] = await voted();
    party.show(null);
    await happen(party);
    await party.world.pass(300);
    expect([a.state.view?.last?.how, a.state.view?.last?.suspended]).toEqual(['cancelled', undefined]);
  });

  test('a host that goes with it says so at once, and the next one has the ballots', async () => {
    const [party, a] = await voted();
    const link = party.party.hosted?.link;
    const sent: Down[] = [];
    Object.assign(link ?? {}, { send: (message: Down) => sent.push(message) });
    party.party.leave();
    expect(sent).toEqual([{ v: 1, stamp: 0, rev: expect.any(Number), gone: true }]);
    await party.world.pass(5000);
    expect(sent).toHaveLength(1);
    await party.restart();
    await party.world.pass(1000);
    expect(a.state.live?.voted).toBe(1);
  });
});
