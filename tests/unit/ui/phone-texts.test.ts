// What a phone makes of the host's stock labels, and of its guest's answers.
import { describe, expect, onTestFinished, test } from 'vitest';
import { inOwnLanguage } from '../../../remote-web/phrases';
import { answerFor, readAnswer } from '../../../shared/text/answers';
import { partyWords } from '../../../ui/words/party';
import { de } from '../../../ui/words/party/de';
import { en } from '../../../ui/words/party/en';

test.each([
  ['Another go', 'anotherGo', 'Noch einmal'],
  ['Keep “a: b”', 'keep:a: b', '„a: b“ behalten'],
  ['Picture 2 (door)', 'picture:2', 'Bild 2 (door)'],
  ['Ferry (1999) (Watched)', 'watched', 'Ferry (1999) (Gesehen)'],
  ['Ferry (Left 1 choice in)', 'leftAt:1', 'Ferry (Unterbrochen: 1 Entscheidung)'],
  ['A · The hall …', 'untried:Run', 'A · The hall …'],
  ['From a later version', 'unheardOf', 'From a later version'],
  ['Continue', undefined, 'Continue'],
])('a German phone shows “%s” with the phrase %s as “%s”', (label, phrase, shown) => {
  partyWords.words = de;
  onTestFinished(() => void (partyWords.words = en));
  const result = { question: label, questionPhrase: phrase, split: [{ label, phrase }], winner: null };
  expect(inOwnLanguage({ path: [result] }).path[0]).toMatchObject({
    question: shown,
    split: [{ label: shown }],
  });
  expect(result.split[0].label).toBe(label);
});

describe('a number from -5 to 50', () => {
  const typed = { maxLength: 6, number: { min: -5, max: 50 } };

  test.each([
    ['2,5', '2.5'],
    [' ٢٫٥ ', '2.5'],
    [',5', '0.5'],
    ['−3', '-3'],
    ['0,125', '0.125'],
    ['50', '50'],
    ['-5', '-5'],
    [' ', undefined],
  ])('may be typed as “%s”', (text, answer) => {
    expect([answerFor(typed, text), readAnswer(typed, text).problem]).toEqual([answer, undefined]);
  });

  test.each([
    ['99', { kind: 'tooLarge', limit: 50 }],
    ['-5,5', { kind: 'tooSmall', limit: -5 }],
    ['1,000', { kind: 'notANumber' }],
    ['1,2,3', { kind: 'notANumber' }],
    ['two', { kind: 'notANumber' }],
    ['1.23456', { kind: 'tooLong', limit: 6 }],
  ])('is not “%s”, and the reason is given', (text, problem) => {
    expect([answerFor(typed, text), readAnswer(typed, text).problem]).toEqual([undefined, problem]);
  });
});

test('a comma in a text stays', () => expect(answerFor({ maxLength: 9 }, '2,5')).toBe('2,5'));
