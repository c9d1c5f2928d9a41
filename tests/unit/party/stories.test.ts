// What a story that is read adds to the rules: its passage, time to read it, paging, and typed answers.
import { describe, expect, test } from 'vitest';
import { jsonSize } from '../../../shared/bytes';
import { MAX_MESSAGE_BYTES, MAX_OPTIONS, MAX_PASSAGE } from '../../../shared/limits';
import type { Choice } from '../../../shared/protocol/page';
import type { Typed } from '../../../shared/protocol/story';
import { type VirtualParty, partyOf } from '../../support/virtual/virtual-party';

const CHOICE: Choice = {
  key: 'choice',
  question: 'Which?',
  options: [{ label: 'A' }, { label: 'B' }],
  digits: 0,
  timing: 'waits',
};

async function read(party: VirtualParty, passage: string, ms = 300, choice = CHOICE) {
  party.show({ choice, story: { passage } });
  await party.world.pass(ms);
}

describe('the passage', () => {
  test("reaches phones whole, beside the short question, but not beside the host's own", async () => {
    const [party, a] = await partyOf(1);
    const passage = 'A line of the story.\n'.repeat(800).slice(0, MAX_PASSAGE);
    party.show({ choice: CHOICE, story: { passage }, needsHost: 'unchanged' });
    await party.world.pass(300);
    expect(a.state.view).toMatchObject({
      story: { passage },
      needsHost: 'unchanged',
      round: { question: 'Which?' },
    });
    await party.ask();
    expect([a.state.view?.story, a.state.view?.needsHost]).toEqual([undefined, undefined]);
    await party.order({ type: 'end' });
    expect([a.state.view?.story, a.state.view?.needsHost]).toEqual([undefined, undefined]);
  });

  test('loses its start, and no more than it must, when it does not fit in a message', async () => {
    const [party, a] = await partyOf(1);
    const passage = `${'語'.repeat(MAX_PASSAGE - 2)}終り`;
    await read(party, passage);
    expect(a.state.view?.story?.passage).toMatch(/^…語{5500,}終り$/);
    expect(party.room.page?.story?.passage).toBe(passage);
    expect(Math.max(...party.sent.map(({ message }) => jsonSize(message)))).toBeLessThan(MAX_MESSAGE_BYTES);
  });

  test('too many options call for the host', async () => {
    const [party, a] = await partyOf(1);
    party.show({ tooMany: 25 });
    await party.world.pass(300);
    expect(a.state.view?.needsHost).toBe('screen');
  });

  test('any phone pages a story, and nothing else', async () => {
    const [party, a] = await partyOf(1);
    for (const page of [null, {}, { story: { passage: 'Far.' } }]) {
      party.show(page);
      a.act({ type: 'scroll', down: true });
      await party.world.pass(300);
    }
    expect(party.effects).toEqual([{ type: 'scroll', down: true }]);
  });
});

describe('the countdown', () => {
  const [x, y] = ['x', 'y'].map((letter) => (length: number) => letter.repeat(length));

  test.each<[string, [passage: string, seconds: number][], number]>([
    ['is the setting where there is no passage', [['', 1]], 20],
    ['allows 60 ms a character, less the time gone by', [[x(1000), 10]], 70],
    ['is never less than the setting', [[x(1000), 100]], 20],
    ['allows three times as long for Chinese, Japanese and Korean', [['語あア한'.repeat(50), 1]], 55],
    ['allows five minutes at most', [[x(9000), 1]], 319],
    [
      'is not renewed by another report',
      [
        [x(1000), 10],
        [x(1000), 10],
      ],
      60,
    ],
    [
      'adds what is added at the end',
      [
        [x(1000), 10],
        [x(1000) + y(100), 1],
      ],
      75,
    ],
    [
      'adds what is added in the middle',
      [
        [x(1000), 10],
        [x(400) + y(100) + x(600), 1],
      ],
      75,
    ],
    [
      'adds what is added at the start',
      [
        [x(1000), 10],
        [y(100) + x(1000), 1],
      ],
      75,
    ],
    [
      'counts a repeated line once',
      [
        [x(1000), 10],
        [x(1100), 1],
      ],
      75,
    ],
    [
      'counts from now what is added after all was read',
      [
        [x(1000), 100],
        [x(1000) + y(100), 1],
      ],
      25,
    ],
    [
      'goes on while more than half is kept',
      [
        [x(1000), 10],
        [x(501) + y(100), 1],
      ],
      75,
    ],
    [
      'starts again when no more than half is kept',
      [
        [x(1000), 10],
        [x(500) + y(100), 1],
      ],
      55,
    ],
  ])('%s', async (_, passages, expected) => {
    const [party, a] = await partyOf(2);
    for (const [passage, seconds] of passages) await read(party, passage, seconds * 1000);
    a.vote('0');
    await party.world.pass(300);
    expect(a.state.live?.timer?.totalMs).toBeCloseTo(expected * 1000, -2);
  });

  test("for the host's own question allows nothing for the passage behind it, which has its time again after", async () => {
    const [party, a] = await partyOf(2);
    await read(party, x(1000));
    a.vote('0');
    await party.world.pass(300);
    await party.ask();
    a.vote('0');
    await party.world.pass(300);
    expect(a.state.live?.timer?.totalMs).toBe(20_000);
    await party.world.pass(20_000);
    expect(a.state.live?.timer?.totalMs).toBeCloseTo(59_100, -3);
  });

  test('is cut short as ever once everyone has voted', async () => {
    const [party, a] = await partyOf(1);
    await read(party, x(1000));
    a.vote('1');
    await party.world.pass(2300);
    expect(party.clicks).toEqual([{ type: 'click', key: 'choice', pick: '1' }]);
  });
});

describe('a text field', () => {
  async function asking(guests: number, typed: Typed = { maxLength: 10 }, options = [{ label: 'Anon' }]) {
    const [party, ...phones] = await partyOf(guests);
    const choice = await party.offer({ typed, options });
    const round = () => phones[0].state.view?.round;
    return {
      party,
      phones,
      choice,
      id: () => round()?.id ?? '',
      labels: () => round()?.options.map(({ label }) => label),
      async suggest(guest: number, text: string, id = round()?.id ?? '') {
        phones[guest].act({ type: 'suggest', round: id, text });
        await party.world.pass(300);
      },
    };
  }

  test('takes suggestions, and has the winner typed in, even by a worker that was stopped', async () => {
    const { party, phones, choice, labels, suggest } = await asking(2);
    await suggest(0, '  Sea\n dog ');
    await suggest(1, '<b>Gull');
    party.restartHost();
    await party.world.pass(300);
    expect([labels(), phones[0].state.view?.round?.typed]).toEqual([
      ['Anon', 'Sea dog', '<b>Gull'],
      { maxLength: 10 },
    ]);
    expect(phones[0].state.live?.timer).toBeUndefined();
    for (const phone of phones) phone.vote('1');
    await party.world.pass(2500);
    party.restartHost();
    await party.world.pass(300);
    const click = { type: 'click', key: choice.key, pick: '1', text: 'Sea dog' };
    expect(party.clicks).toEqual([click, click]);
  });

  test('takes two from a guest, not counting what is blank, too long or there already', async () => {
    const { phones, id, labels, suggest } = await asking(2);
    for (const text of [' ', 'elevenchars', 'ANON', 'ten chars.', 'Ten Chars.', 'Two', 'Three'])
      await suggest(0, text);
    await suggest(1, 'Other');
    expect(labels()).toEqual(['Anon', 'ten chars.', 'Two', 'Other']);
    expect(phones.map(({ state }) => state.receipt?.me?.suggested)).toEqual(
      [2, 1].map((count) => ({ round: id(), count })),
    );
  });

  test('takes no more than a round can have', async () => {
    const given = Array.from({ length: MAX_OPTIONS - 1 }, (_, index) => ({ label: String(index) }));
    const { labels, suggest } = await asking(1, undefined, given);
    for (const text of ['Last', 'Over']) await suggest(0, text);
    expect(labels()?.slice(MAX_OPTIONS - 1)).toEqual(['Last']);
  });

  test.each<[NonNullable<Typed['number']>, string[], string[]]>([
    [{ min: 1, max: 9 }, ['0', '10', 'two', '2x', 'x2', '1', '9'], ['1', '9']],
    [{}, ['1e3', '1.', '-12.25', '900'], ['-12.25', '900']],
  ])('for a number in %j takes only those', async (number, texts, taken) => {
    const { labels, suggest } = await asking(1, { maxLength: 10, number }, []);
    for (const text of texts) await suggest(0, text);
    expect(labels()).toEqual(taken);
  });

  test('no other round takes a suggestion, or loses an option', async () => {
    const { party, id, labels, suggest } = await asking(1);
    await suggest(0, 'Stale', 'another');
    await party.order({ type: 'strike', round: 'another', pick: '0' });
    expect(labels()).toEqual(['Anon']);
    await party.offer();
    await suggest(0, 'D');
    await party.order({ type: 'strike', round: id(), pick: '0' });
    expect(labels()).toEqual(['A', 'B', 'C']);
    party.show({});
    await suggest(0, 'E', 'gone');
    await party.order({ type: 'strike', round: 'gone', pick: '0' });
    expect(party.room.round).toBeNull();
  });

  test('a late suggestion gives the room its countdown again, though all had voted', async () => {
    const { party, phones, suggest } = await asking(2);
    phones[0].vote('0');
    await party.world.pass(15_000);
    phones[1].vote('0');
    await party.world.pass(1500);
    await suggest(1, 'Late');
    await party.world.pass(19_000);
    expect(party.clicks).toEqual([]);
    await party.world.pass(1000);
    expect(party.clicks).toMatchObject([{ text: 'Anon' }]);
  });

  test('a suggestion closes nothing sooner, and a ballot after it lets the round close early again', async () => {
    const { party, phones, choice, suggest } = await asking(2);
    await read(party, 'x'.repeat(1000), 300, choice);
    phones[0].vote('0');
    await suggest(1, 'Gull');
    expect(phones[0].state.live?.timer?.remainingMs).toBeGreaterThan(75_000);
    for (const phone of phones) phone.vote('1');
    await party.world.pass(2500);
    expect(party.clicks).toMatchObject([{ text: 'Gull' }]);
  });

  test('a struck suggestion is gone for good, and the vote starts again without it', async () => {
    const { party, phones, id, labels, suggest } = await asking(2);
    await suggest(0, 'Rude');
    await suggest(1, 'Gull');
    phones[0].vote('1');
    const before = id();
    await party.order({ type: 'strike', round: before, pick: '3' });
    expect([id(), phones[0].state.live?.voted]).toEqual([before, 1]);
    await party.order({ type: 'strike', round: before, pick: '1' });
    await party.order({ type: 'strike', round: id(), pick: '0' });
    for (const text of ['RUDE', 'anon']) await suggest(1, text);
    await party.world.pass(60_000);
    expect([labels(), party.clicks, phones[0].state.live?.voted]).toEqual([['Gull'], [], 0]);
    expect(phones[0].state.receipt?.me?.suggested).toEqual({ round: id(), count: 1 });
    for (const phone of phones) phone.vote('0');
    await party.world.pass(2500);
    expect(party.clicks).toMatchObject([{ pick: '0', text: 'Gull' }]);
  });

  test('guests may suggest again once every suggestion has been struck', async () => {
    const { party, id, labels, suggest } = await asking(1, undefined, []);
    for (const text of ['Rude', 'Ruder']) await suggest(0, text);
    for (let time = 0; time < 2; time++) await party.order({ type: 'strike', round: id(), pick: '0' });
    await suggest(0, 'Gull');
    expect(labels()).toEqual(['Gull']);
  });

  test("suggestions outlast the host's own question and a reload, but not another field", async () => {
    const { party, choice, id, labels, suggest } = await asking(1);
    await suggest(0, 'Gull');
    await party.ask();
    await party.order({ type: 'close', round: id() });
    expect(labels()).toEqual(['Anon', 'Gull']);
    party.show(null);
    await party.offer({ ...choice, key: 'reloaded' });
    for (const text of ['Tern', 'Third']) await suggest(0, text);
    expect(labels()).toEqual(['Anon', 'Gull', 'Tern']);
    await party.offer({ ...choice, key: 'another' });
    expect(labels()).toEqual(['Anon']);
  });
});
