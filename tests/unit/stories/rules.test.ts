import { describe, expect, test } from 'vitest';
import { answer, begin, offerAt } from '../../../stories/engine/play';
import type { Story } from '../../../stories/engine/story';
import { walk } from '../../../stories/engine/walk';
import { SAMPLE, choiceAt, segmentMap, storyOf, writing } from '../../support/media/player-stories';

const path = (story: Story, answers = ''): string =>
  walk(story, answers ? answers.split(',') : []).segments.join(' ');
const flag = (name: string): unknown[] => ['persistentState', name];
const YES_OR_NO = { a: [{ segment: 'yes', precondition: 'test' }, 'no'] };

/** Whether a condition passes once segment `a` has played. */
function passes(test: unknown, moments: Record<string, unknown> = {}, answers = ''): boolean {
  const preconditions = { test, 7: true, never: false };
  return (
    path(
      storyOf(segmentMap('a yes no'), { preconditions, segmentGroups: YES_OR_NO, ...moments }),
      answers,
    ) === 'a yes'
  );
}

describe('conditions', () => {
  const stateHistory = { persistent: { on: true, off: false, word: 'b', n: 2 }, global: { n: 5 } };
  test.each([
    [flag('on'), true],
    [flag('off'), false],
    [['not', flag('off')], true],
    [['and', flag('on'), flag('on'), flag('off')], false],
    [['or', flag('off'), flag('off'), flag('on')], true],
    [['eql', flag('word'), 'b'], true],
    [['eql', flag('word'), true], false],
    [['eql', flag('unset'), false], true],
    [['eql', flag('unset'), 'b'], false],
    [['eql', ['globalState', 'n'], 5], true],
    [['sessionState', 'n'], false],
    [['precondition', 7], true],
    [['precondition', 'never'], false],
    [['gt', flag('n'), 2], false],
    [['gte', flag('n'), 2], true],
    [['lt', flag('n'), 2], false],
    [['lte', flag('n'), 2], true],
    [['eql', ['sum', flag('n'), flag('on'), flag('unset'), 4], 7], true],
    [['eql', ['mult', flag('n'), 3], 6], true],
    [['eql', ['max', -3, -1, -2], -1], true],
  ])('%j is %s', (condition, expected) => expect(passes(condition, { stateHistory })).toBe(expected));

  test('a flat stateHistory is persistent', () =>
    expect(passes(flag('on'), { stateHistory: { on: true } })).toBe(true));
});

describe('moments', () => {
  const after = (moments: unknown[], test: unknown): boolean =>
    passes(test, { momentsBySegment: { a: moments } });

  test('run in order of their start', () => {
    const moments = [
      { startMs: 9, ...writing({ x: 'late' }) },
      { startMs: 1, ...writing({ x: 'early' }) },
    ];
    expect(after(moments, ['eql', flag('x'), 'late'])).toBe(true);
  });

  test.each([{ precondition: flag('unset') }, { preconditionId: 'never' }])('are skipped by %j', (gate) => {
    expect(after([{ startMs: 1, ...gate, ...writing({ x: true }) }], flag('x'))).toBe(false);
  });

  test('may write nothing, or an expression, and spell MS either way', () => {
    const add = writing({ n: ['sum', flag('n'), 2] });
    const moments = [
      { startMs: 1, impressionData: { data: {} } },
      { startMS: 2, ...add },
      { startMs: 3, ...add },
    ];
    expect(after(moments, ['eql', flag('n'), 4])).toBe(true);
  });

  test('segmentState writes on entering, where its condition passes', () => {
    const a = [{ data: { session: { x: 1 } } }, { preconditionId: 'never', data: { session: { x: 2 } } }];
    expect(passes(['eql', ['sessionState', 'x'], 1], { segmentState: { a } })).toBe(true);
  });
});

describe('groups', () => {
  const next = (segmentGroups: unknown): string =>
    path(storyOf(segmentMap('a>d b c d'), { segmentGroups, preconditions: { b: false, yes: true } }));

  test('a bare name is gated by its namesake', () => expect(next({ a: ['b', 'c'] })).toBe('a c'));
  test('a named precondition gates alone', () =>
    expect(next({ a: [{ segment: 'b', precondition: 'yes' }] })).toBe('a b'));
  test('recurse', () => expect(next({ a: [{ segmentGroup: 'g' }, 'd'], g: ['c'] })).toBe('a c'));
  test('fall through an empty one', () =>
    expect(next({ a: [{ segmentGroup: 'g' }, 'c'], g: ['b'] })).toBe('a c'));
  test('leave it to defaultNext when none passes', () => expect(next({ a: ['b'] })).toBe('a d'));
});

describe('choices', () => {
  const withMoments = (...a: unknown[]): Story =>
    storyOf(segmentMap('a>d b c d'), {
      momentsBySegment: { a },
      preconditions: { x: flag('x'), yes: true, no: false },
      segmentGroups: { g: [{ segment: 'b', precondition: 'x' }, 'c'], empty: [] },
    });
  const BOTH = [{ segmentId: 'b' }, { segmentId: 'c' }];

  test('a walk stops at the choice it has no answer for', () =>
    expect(path(withMoments(choiceAt(0, BOTH)))).toBe('a'));

  test.each([
    ['segmentId before sg', { segmentId: 'b', sg: 'g' }, 'a b'],
    ['the group, before its own writes', { sg: 'g', ...writing({ x: true }) }, 'a c'],
    ['defaultNext when the group is empty', { sg: 'empty' }, 'a d'],
    ['its id, where no option names a target', { id: 'b' }, 'a b'],
    ['its default', { default: { segmentId: 'b' } }, 'a b'],
    [
      'the first override that passes',
      {
        default: { segmentId: 'b' },
        overrides: [
          { preconditionId: 'no', data: { segmentId: 'd' } },
          { preconditionId: 'yes', data: { sg: 'g' } },
          { preconditionId: 'yes', data: { segmentId: 'd' } },
        ],
      },
      'a c',
    ],
  ])('an option leads to %s', (_, option, expected) => {
    const story = withMoments(choiceAt(0, [option]));
    expect([path(story, '0'), path(story, '-')]).toEqual([expected, expected]);
  });

  test('no answer takes defaultChoiceIndex, with its writes', () => {
    const a = [choiceAt(0, [{}, writing({ x: true })], { defaultChoiceIndex: 1 })];
    expect(passes(flag('x'), { momentsBySegment: { a } }, '-')).toBe(true);
  });

  test('no answer takes timeoutSegment where there is one', () => {
    const moment = { type: 'scene:cs_template', startMs: 0, hideTimeoutUiMS: 5000, choices: BOTH };
    const story = withMoments({ ...moment, timeoutSegment: { segmentId: 'd' } });
    expect([path(story, '-'), path(story, '1'), offerAt(story, begin(story))?.choice.hideMs]).toEqual([
      'a d',
      'a c',
      5000,
    ]);
  });

  test('a true exception hides an option', () => {
    const story = withMoments(
      choiceAt(0, [
        { segmentId: 'b', exception: 'yes' },
        { segmentId: 'c', exception: 'no' },
      ]),
    );
    expect([path(story, '0'), path(story, '-')]).toEqual(['a c', 'a c']);
  });

  test('a real choice may follow a fake one', () => {
    expect(path(withMoments(choiceAt(0, [{ text: 'No' }]), choiceAt(5000, BOTH)), '0,1')).toBe('a c');
  });

  test('a cut at once skips the later moments; playing out runs them', () => {
    const variables = (config: unknown): unknown => {
      const story = withMoments(choiceAt(0, BOTH, { config }), { startMs: 8000, ...writing({ x: true }) });
      return answer(story, begin(story), 0).variables;
    };
    expect(variables({})).toEqual({});
    expect(variables({ disableImmediateSceneTransition: true })).toEqual({ 'persistent.x': true });
  });

  test('a question belongs to the choice whose options it lists', () => {
    const choicePoints = { a: { description: 'Which?', choices: ['real'] } };
    const story = storyOf(segmentMap('a'), {
      choicePointNavigatorMetadata: { choicePointsMetadata: { choicePoints } },
      momentsBySegment: { a: [choiceAt(0, [{ id: 'fake' }]), choiceAt(5000, [{ id: 'real' }])] },
    });
    expect(story.moments.get('a')?.map(({ choice }) => choice?.question)).toEqual(['', 'Which?']);
  });

  test.each([
    ['1,0,7707', 'hall lift door locked rich credits'],
    ['1,1,7707', 'hall lift door locked poor credits'],
    ['0,7770', 'hall stairs door poor credits'],
    ['-,-', 'hall stairs door poor credits'],
  ])('a code: %s', (answers, expected) =>
    expect(path(storyOf(SAMPLE.map, SAMPLE.moments), answers)).toBe(expected),
  );

  test('an answer that does not fit is named', () => {
    expect(() => path(withMoments(choiceAt(0, BOTH)), '2')).toThrow(
      'Answer 1 is "2", but segment "a" takes 0 to 1',
    );
  });
});

test('storyEnd does not stop play', () => {
  const segments = {
    a: { startTimeMs: 0, endTimeMs: 1, storyEnd: true, defaultNext: 'b' },
    b: { startTimeMs: 1 },
  };
  expect(path(storyOf({ initialSegment: 'a', segments }, {}))).toBe('a b');
});

test('a loop with no choice is reported, not followed for ever', () => {
  expect(() => path(storyOf(segmentMap('a>b b>a'), {}))).toThrow('for ever');
});

test('names that objects inherit are ordinary names', () => {
  expect(path(storyOf(segmentMap('constructor>__proto__ __proto__>toString toString'), {}))).toBe(
    'constructor __proto__ toString',
  );
});
