// What the party tells a story's page and the phones about its text size, its ending and an old result.
import { expect, test } from 'vitest';
import type { Page } from '../../../shared/protocol/page';
import { type WholeParty, wholePartyOf } from '../../support/virtual/whole-party';

const story = { passage: 'You reach home.' };
const step = { key: 'again', label: 'Play again', text: '' };
const at = (name: string, from?: string): Partial<Page> => ({
  story,
  address: `https://story.test/${name}`,
  referrer: from ? `https://story.test/${from}` : '',
});

async function show(party: WholeParty, page: Partial<Page> | null): Promise<void> {
  party.show(page);
  await party.world.pass(300);
}

async function decideOne(party: WholeParty): Promise<void> {
  await party.offer();
  await party.order({ type: 'pick', round: party.roundId, pick: '0' });
}

test('text is enlarged from the first guest until the party ends, at the size that the host sets', async () => {
  const [party] = await wholePartyOf(0);
  const size = () => party.orders.at(-1)?.textSize;
  expect(size()).toBeUndefined();
  await party.gather(1);
  expect(size()).toBe(100);
  await party.order({ type: 'new-code' });
  expect(size()).toBe(100);
  await party.order({ type: 'settings', change: { textSize: 0 } });
  expect(size()).toBe(0);
  await party.order({ type: 'end' });
  expect(size()).toBeUndefined();
});

test('an ending brings the recap, which goes when the story is loaded anew', async () => {
  const [party, a] = await wholePartyOf(1);
  await decideOne(party);
  await show(party, { story, step, state: 'ended' });
  expect(a.state.view).toMatchObject({ theEnd: true, step: { label: 'Play again' }, recap: { rounds: 1 } });
  expect(party.overlay).toMatchObject({ theEnd: true, notice: null, recap: { rounds: 1 } });
  await show(party, null);
  await show(party, { story, step });
  expect([a.state.view?.theEnd, a.state.view?.recap, party.overlay?.theEnd]).toEqual([
    undefined,
    null,
    undefined,
  ]);
});

test("an ending's recap leaves out the stories before it, and the party's has them all", async () => {
  const [party, a] = await wholePartyOf(1);
  async function vote(page: Partial<Page>, key: string) {
    const options = [{ label: 'A' }, { label: 'B' }];
    await show(party, { ...page, choice: { key, question: key, options, digits: 0, timing: 'waits' } });
    await party.order({ type: 'pick', round: party.roundId, pick: '0' });
  }
  const questions = () => a.state.view?.recap?.path.map(({ question }) => question);
  await vote({ ...at('ferry'), title: 'Ferry' }, 'Board');
  await vote({ ...at('tower'), title: 'Tower' }, 'Climb');
  await vote({ ...at('tower?floor=2'), title: 'Tower' }, 'Jump');
  await show(party, { ...at('tower?floor=2'), title: 'Tower', step, state: 'ended' });
  expect([questions(), a.state.view?.recap?.rounds]).toEqual([['Climb', 'Jump'], 2]);
  await party.order({ type: 'end' });
  await party.world.pass(300);
  expect(questions()).toEqual(['Board', 'Climb', 'Jump']);
});

test("a film's own end screen gets no second heading, and nor does a story that nobody attends", async () => {
  const [party] = await wholePartyOf(0);
  await show(party, { story, step, state: 'ended' });
  expect(party.overlay?.theEnd).toBeUndefined();
  await party.gather(1);
  await show(party, { step, state: 'ended' });
  expect(party.overlay?.theEnd).toBeUndefined();
});

test('a story of several documents is played again from the first, and another story from its own', async () => {
  const [party, a] = await wholePartyOf(1);
  const starts = [];
  for (const page of [at('one'), at('two', 'one'), at('two', 'one'), at('end', 'two'), at('other', 'list')]) {
    await show(party, null);
    await show(party, page);
    starts.push(party.orders.at(-1)?.storyStart?.replace('https://story.test/', ''));
    expect(JSON.stringify(a.state)).not.toContain('story.test');
  }
  expect(starts).toEqual([undefined, 'one', 'one', 'one', undefined]);
});

test("a story's start outlasts a restart of the party's script, and a blank page between two of its own", async () => {
  const [party] = await wholePartyOf(1);
  await show(party, at('one'));
  await show(party, { address: 'https://party.test/play/', playback: null });
  await party.restart();
  await show(party, at('two', 'one'));
  expect(party.orders.at(-1)?.storyStart).toBe('https://story.test/one');
});

test('a result is old once a step is taken or another story begins, but not on the page that it led to', async () => {
  const [party, a] = await wholePartyOf(1);
  await show(party, at('one'));
  await decideOne(party);
  await show(party, { ...at('two', 'one'), step });
  expect(a.state.view?.lastIsOld).toBeUndefined();
  a.act({ type: 'step', key: step.key });
  await party.world.pass(300);
  expect(a.state.view?.lastIsOld).toBe(true);
  await decideOne(party);
  expect(a.state.view?.lastIsOld).toBeUndefined();
  await show(party, at('other'));
  expect(a.state.view?.lastIsOld).toBe(true);
});
