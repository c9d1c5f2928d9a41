import { expect, test } from 'vitest';
import { shortLabels } from '../../../shared/text/short-labels';

const OPENING = 'You take a long breath, look the ferryman in the eye and decide to';

test('labels that fit are left alone, and a long one ends at a word', () => {
  expect(shortLabels(['Run', `${OPENING} stay`], 30)).toEqual(['Run', 'You take a long breath, look…']);
});

test('labels that begin alike keep their opening and the words in which they differ', () => {
  expect(shortLabels([`${OPENING} jump aboard`, `${OPENING} stay ashore`], 40)).toEqual([
    'You take a … jump aboard',
    'You take a … stay ashore',
  ]);
});

test('a remark in brackets is the first thing to go, unless it is what tells two labels apart', () => {
  const labels = [
    'Knock (it may wake the dog)',
    'Pay (with the silver coin)',
    'Pay (with the gold)',
    'Go (now)',
  ];
  expect(shortLabels(labels, 20)).toEqual([
    'Knock …',
    'Pay … silver coin)',
    'Pay (with the gold)',
    'Go (now)',
  ]);
});

test('labels that are the same are numbered by their place among the options', () => {
  expect(shortLabels(['Door', 'Window', 'Door'], 40)).toEqual(['1. Door', 'Window', '3. Door']);
});

test.each([
  ['one only adds to another', [OPENING, `${OPENING} wait`]],
  [
    'they differ in two places',
    [`${OPENING} go ${OPENING} a`, `${OPENING} go ${OPENING} b`, `${OPENING} stop`],
  ],
  ['there are no spaces', ['語'.repeat(90) + '左', '語'.repeat(90) + '右']],
  ['they are made of emoji', ['👩‍🚀'.repeat(30) + '🌕', '👩‍🚀'.repeat(30) + '🌍', '🌍'.repeat(60)]],
])('each fits, is whole characters and differs from the others, where %s', (_, labels) => {
  for (const max of [20, 45, 70]) {
    const short = shortLabels(labels, max);
    expect(new Set(short).size).toBe(labels.length);
    expect(short.filter((label) => label.length > max || /\p{Surrogate}/u.test(label))).toEqual([]);
  }
});
