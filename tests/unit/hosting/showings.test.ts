// Which rounds belong to which title: in the recap, in the history and in the exports.
import * as v from 'valibot';
import { describe, expect, test } from 'vitest';
import { toCsv } from '../../../party/records/csv';
import { PastParty, recapOfParty } from '../../../party/records/history';
import type { Page } from '../../../shared/protocol/page';
import { StoredRoom } from '../../../shared/room/stored';
import released from '../../fixtures/party-b3fe52d.json';
import first from '../../fixtures/version-1.json';
import { WholeParty, wholePartyOf } from '../../support/virtual/whole-party';

type Shown = Partial<Page>;

const PLAYER = 'https://party.test/play/';
const story = { passage: 'It is dark.' };
const shelf: Shown = { title: 'Films', address: PLAYER, state: 'lobby', playback: null };
const film = (title: string, showing?: string): Shown => ({ title, showing, address: PLAYER });
const lobby = (title: string, showing?: string): Shown => ({ ...film(title, showing), state: 'lobby' });
/** A page of a web story, in the document that was loaded at `loadedAt`. */
const web = (title: string, path: string, loadedAt: number, from?: string): Shown => ({
  title,
  story,
  playback: null,
  address: new URL(path, 'https://story.test').href,
  referrer: from ? new URL(from, 'https://story.test').href : '',
  loadedAt,
});
const video = (title: string, path: string): Shown => ({
  ...web(title, path, 1),
  story: undefined,
  playback: 'playing',
});
const ended = (page: Shown): Shown => ({ ...page, state: 'ended' });

let choices = 0;

async function show(party: WholeParty, page: Shown | null): Promise<void> {
  party.show(page);
  await party.world.pass(300);
}

function offer(party: WholeParty, page: Shown, question: string): Promise<void> {
  const options = [{ label: 'Yes' }, { label: 'No' }];
  return show(party, {
    ...page,
    choice: { key: `k${++choices}`, question, options, digits: 0, timing: 'waits' },
  });
}

async function vote(party: WholeParty, page: Shown, question: string, picks = ['0']): Promise<void> {
  await offer(party, page, question);
  picks.forEach((pick, index) => party.phones[index].guest.vote(pick));
  await party.world.pass(300);
  await party.closeRound();
}

const filed = (rounds: { showing?: number; title?: string }[] = []) =>
  rounds.map(({ showing, title }) => `${showing} ${title}`);

describe('an evening from a shelf', () => {
  async function evening() {
    const [party, a] = await wholePartyOf(3);
    await vote(party, shelf, 'What shall we watch?', ['0', '0', '0']);
    await show(party, lobby('Ferry', 'a'));
    await vote(party, film('Ferry', 'a'), 'Board?', ['0', '0', '1']);
    await vote(party, film('Ferry', 'a'), 'Pay?', ['0', '0', '1']);
    await show(party, ended(film('Ferry', 'a')));
    await vote(party, shelf, 'What shall we watch?', ['1', '1', '1']);
    await show(party, lobby('Tower', 'b'));
    return [party, a] as const;
  }

  test('gives an ending its own path, closest call and standings', async () => {
    const [party, a] = await evening();
    await vote(party, film('Tower', 'b'), 'Climb?', ['0', '1', '1']);
    await show(party, ended(film('Tower', 'b')));
    expect(a.state.view?.recap).toMatchObject({
      rounds: 1,
      path: [{ title: 'Tower', question: 'Climb?' }],
      closest: { question: 'Climb?' },
      least: [{ name: 'Guest 0', won: 0, voted: 1 }],
    });
  });

  test('gives a title with no rounds no recap, and keeps the result that chose it fresh', async () => {
    const [party, a] = await evening();
    expect([a.state.view?.last?.question, a.state.view?.lastIsOld]).toEqual([
      'What shall we watch?',
      undefined,
    ]);
    await show(party, ended(film('Tower', 'b')));
    expect(a.state.view?.recap).toBeNull();
  });

  test('files each round under its title, and the shelf’s under the shelf', async () => {
    const [party, a] = await evening();
    await vote(party, film('Tower', 'b'), 'Climb?');
    await party.order({ type: 'end' });
    const [past] = await party.history();
    const expected = ['0 Films', '1 Ferry', '1 Ferry', '0 Films', '2 Tower'];
    for (const rounds of [past.rounds, recapOfParty(past).path, a.state.view?.recap?.path])
      expect(filed(rounds)).toEqual(expected);
    expect(past.title).toBe('Ferry · Tower');
    const winners = toCsv(past)
      .split('\r\n')
      .filter((row) => row.includes('"yes"'));
    expect(winners.map((row) => row.split(',', 2).join(' '))).toEqual([
      '"Films" 1',
      '"Ferry" 2',
      '"Ferry" 3',
      '"Films" 4',
      '"Tower" 5',
    ]);
  });
});

/** `{ vote }` holds a round on that page. Null is the page going, and 'restart' the party's script being stopped. */
type Event = Shown | null | 'restart' | 'a minute' | { vote: Shown };

const frame = (title: string, loadedAt: number, search = ''): Shown =>
  web(title, `https://party.test/play/story.html${search}`, loadedAt);
const blank = (title: string, showing?: string): Shown => ({ ...film(title, showing), playback: null });

// prettier-ignore
const EVENINGS: Record<string, [Event[], string[]]> = {
  'a title that is opened twice': [
    [{ vote: film('A', 'a') }, shelf, { vote: film('A', 'b') }], ['1 A', '2 A']],
  'a reload of the player': [
    [{ vote: film('A', 'a') }, null, 'restart', shelf, lobby('A', 'b'), { vote: film('A', 'b') }], ['1 A', '1 A']],
  'a reload, and the same title voted from the shelf again': [
    [{ vote: film('A', 'a') }, null, { vote: shelf }, { vote: film('A', 'b') }], ['1 A', '0 Films', '1 A']],
  'a reload, and another title': [
    [{ vote: film('A', 'a') }, null, { vote: film('B', 'b') }], ['1 A', '2 B']],
  'a title that is opened and left': [
    [{ vote: film('A', 'a') }, lobby('B', 'b'), { vote: film('C', 'c') }], ['1 A', '2 C']],
  'web stories in the player’s frame': [
    [lobby('A', 'a'), { vote: frame('Dock', 2) }, blank('A', 'a'), 'restart', { vote: frame('Sea', 3, '?2') },
      lobby('B', 'b'), { vote: frame('Dock', 4) }], ['1 A', '1 A', '2 B']],
  'the player, and then another site': [
    [{ vote: film('A', 'a') }, { vote: web('B', '/b', 2) }], ['1 A', '2 B']],
  'a released player’s shelf': [
    [lobby('A'), { vote: film('A') }, ended(film('A')), { vote: shelf }, lobby('B'), { vote: film('B') }],
    ['1 A', '0 Films', '2 B']],
  'a reload of a released player': [
    [{ vote: film('A') }, null, lobby(''), lobby('A'), { vote: film('A') }], ['1 A', '1 A']],
  'web stories in a released player’s frame': [
    [lobby('a.html'), { vote: frame('A', 2) }, lobby('b.html'), { vote: frame('B', 3) }], ['1 A', '2 B']],
  'a story whose title and address change at each passage': [
    [{ vote: web('Dock', '/dock', 1) }, 'a minute', null, { vote: web('Sea', '/sea', 1) }], ['1 Dock', '1 Dock']],
  'a story with a page for each passage': [
    [{ vote: web('Dock', '/dock', 1) }, 'a minute', null, 'restart', { vote: web('Sea', '/sea', 2, '/dock') }],
    ['1 Dock', '1 Dock']],
  'such a story, where pages are told no referrer': [
    [{ vote: web('Dock', '/dock', 1) }, null, 'restart', { vote: web('Sea', '/sea', 2) }], ['1 Dock', '1 Dock']],
  'such a story, played again': [
    [{ vote: web('Dock', '/dock', 1) }, null, ended(web('End', '/end', 2, '/dock')), null,
      { vote: web('Dock', '/dock', 3, '/end') }], ['1 Dock', '1 Dock']],
  'a reload that takes a story back to its first title': [
    [web('Dock', '/', 1), { vote: web('Dock', '/', 1) }, { vote: web('Sea', '/', 1) }, 'a minute', null,
      { vote: web('Dock', '/', 2) }], ['1 Dock', '1 Dock', '1 Dock']],
  'a story that is still loading': [
    [web('Loading', '/', 1), { vote: web('A', '/', 1) }], ['1 A']],
  'another story at the same address': [
    [{ vote: web('A', '/', 1) }, { ...web('A', '/', 1), step: { key: 'on', label: 'On', text: '' } }, null,
      { vote: web('B', '/', 2) }], ['1 A', '2 B']],
  'a link from an ending to another story': [
    [{ vote: web('A', '/a', 1) }, ended(web('A', '/a', 1)), null, { vote: web('B', '/b', 2, '/a') }], ['1 A', '2 B']],
  'videos that the room’s choices lead through': [
    [{ vote: video('Part 1', '/watch?1') }, video('Part 1', '/watch?2'), video('Part 2', '/watch?2'),
      { vote: video('Part 2', '/watch?2') }], ['1 Part 1', '1 Part 1']],
  'a video that the host goes to, whose title comes late': [
    [{ vote: video('A', '/watch?1') }, 'a minute', video('A', '/watch?2'), { vote: video('B', '/watch?2') }],
    ['1 A', '2 B']],
  'a site whose films all have one title': [
    [{ vote: video('Site', '/watch/1') }, 'a minute', null, { vote: video('Site', '/watch/2') }], ['1 Site', '2 Site']],
};

test.each(Object.entries(EVENINGS))('showings are told apart in %s', async (_, [events, expected]) => {
  const [party] = await wholePartyOf(1);
  for (const event of events) {
    if (event === 'restart') await party.restart();
    else if (event === 'a minute') await party.world.pass(60_000);
    else if (event && 'vote' in event) await vote(party, event.vote, 'Which?');
    else await show(party, event);
  }
  expect(filed((await party.history())[0].rounds)).toEqual(expected);
});

test('ballots that a reload has kept never go to another title’s choice of the same wording', async () => {
  const [party, a] = await wholePartyOf(2);
  await offer(party, film('A', 'a'), 'Which?');
  a.vote('1');
  await party.world.pass(300);
  await show(party, null);
  await offer(party, film('A', 'b'), 'Which?');
  expect(a.state.live?.voted).toBe(1);
  await show(party, null);
  await offer(party, film('B', 'c'), 'Which?');
  expect(a.state.live?.voted).toBe(0);
});

describe('a round that missed the history', () => {
  const questions = async (party: WholeParty) =>
    (await party.history())[0].rounds.map(({ question }) => question);

  test('because of a reload is recorded whole afterwards', async () => {
    const [party] = await wholePartyOf(1);
    const long = 'Which? '.repeat(30);
    await vote(party, film('A', 'a'), 'First');
    party.session.written = () => party.room.rounds === 2 && party.script.stop();
    await vote(party, film('A', 'a'), long);
    party.session.written = () => undefined;
    expect(await questions(party)).toEqual(['First']);
    await party.restart();
    expect(await questions(party)).toEqual(['First', long]);
  });

  test('because storage was full is recorded with the next', async () => {
    const [party] = await wholePartyOf(1);
    party.lasting.isFull = true;
    await vote(party, film('A', 'a'), 'First');
    party.lasting.isFull = false;
    await vote(party, film('A', 'a'), 'Second');
    expect(await questions(party)).toEqual(['First', 'Second']);
  });
});

// party-b3fe52d.json is what that release stored of a running party. It is never regenerated.
describe('what a release stored', () => {
  const [record] = Object.values(released.lasting);

  test.each([record, first.party])('opens whole, as a party of one showing (%#)', (stored) => {
    const party = v.parse(PastParty, stored);
    expect(party).toEqual(stored);
    expect(filed(recapOfParty(party).path)).toEqual(stored.rounds.map(() => `1 ${stored.title}`));
    for (const row of toCsv(party).split('\r\n').slice(1, -1)) expect(row).toMatch(`"${stored.title}",`);
  });

  test('goes on with its open round, and keeps its name when another title follows', async () => {
    const room = JSON.parse(released.session.room.json);
    expect(v.parse(StoredRoom, room)).toMatchObject({ rounds: 3, roundsBefore: 2, guests: room.guests });
    const party = new WholeParty();
    for (const store of ['session', 'lasting'] as const)
      for (const [key, value] of Object.entries(released[store]))
        party[store].held.set(key, JSON.stringify(value));
    await party.load();
    await show(party, null);
    await offer(party, web('Tower', '/Tower', 1), 'Jump?');
    await party.closeRound();
    await show(party, ended(web('Tower', '/Tower', 1)));
    expect(party.overlay?.recap).toMatchObject({ rounds: 4, most: [{ name: 'Guest 0', won: 3, voted: 4 }] });
    await party.gather(1);
    await vote(party, film('Lamp', 'a'), 'Light?');
    const [past] = await party.history();
    expect(filed(past.rounds)).toEqual(['1 Tower', '1 Tower', '1 Tower', '1 Tower', '2 Lamp']);
    expect(past).toMatchObject({ title: 'Tower · Lamp', polls: record.polls });
    expect(past.rounds.slice(0, 3)).toMatchObject(record.rounds);
  });
});
