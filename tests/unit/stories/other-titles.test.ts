// Netflix's titles other than Bandersnatch, as another player's source reads them.
import { expect, test } from 'vitest';
import { begin, offerAt } from '../../../stories/engine/play';
import { walk } from '../../../stories/engine/walk';
import { assembled, choiceAt, segmentMap, storyOf, writing } from '../../support/media/player-stories';

const MAP = segmentMap('a>d b c d');
const TEMPLATE = { type: 'scene:cs_template' };
const withChoice = (moment: object, more = {}) => ({ momentsBySegment: { a: [moment] }, ...more });
const endsOf = (moments: object) =>
  ['0', '1'].map((answer) => walk(storyOf(MAP, moments), [answer]).segments.at(-1));

function offerOf(moments: object) {
  const story = storyOf(MAP, moments);
  return offerAt(story, begin(story));
}

test.each([
  ['alone', choiceAt(0, [{ id: 'b' }, { id: 'c' }]), ['b', 'c']],
  [
    'in choiceSets',
    choiceAt(0, [], { choices: undefined, choiceSets: [[{ id: 'b' }, { id: 'c' }]] }),
    ['b', 'c'],
  ],
  ['beside a target, in a later title', choiceAt(0, [{ id: 'b' }, { segmentId: 'c' }], TEMPLATE), ['b', 'c']],
  ['beside a target, as in Bandersnatch', choiceAt(0, [{ id: 'b' }, { segmentId: 'c' }]), ['d', 'c']],
])('an option with only an id, %s', (_, moment, ends) => expect(endsOf(withChoice(moment))).toEqual(ends));

test.each([
  ['ids that name nothing', [{ id: 'x' }, { id: 'y' }], {}, 1],
  ['one target for all', [{ segmentId: 'b' }, { segmentId: 'b' }], {}, 1],
  ['a variable that nothing reads', [writing({ key: true }), {}], {}, 1],
  [
    'a variable that is read',
    [writing({ key: true }), {}],
    { preconditions: { b: ['persistentState', 'key'] }, segmentGroups: { a: ['b', 'c'] } },
    0,
  ],
])('whether a vote matters, with %s', (_, options, more, warnings) => {
  expect(assembled(MAP, withChoice(choiceAt(0, options), more)).warnings).toHaveLength(warnings);
});

test('the question comes from the player’s controls', () => {
  const playerControls = { choicePointsMetadata: { choicePoints: { a: { description: 'Left or right?' } } } };
  expect(
    offerOf(withChoice(choiceAt(0, [{ id: 'b' }, { id: 'c' }]), { playerControls }))?.choice.question,
  ).toBe('Left or right?');
});

test.each([
  ['icon', {}, ''],
  ['background', { backgroundSize: '100% 300%' }, '#xywh=percent:0,0,100,33.333'],
  [
    'background',
    { backgroundSize: '100% 300%', backgroundPosition: 'center bottom' },
    '#xywh=percent:0,66.667,100,33.333',
  ],
  ['icon', { backgroundSize: '200%', backgroundPosition: '100% 0' }, '#xywh=percent:50,0,50,100'],
])('art at %s with %j shows one state', (layer, styles, part) => {
  const option = {
    id: 'b',
    [layer]: { visualStates: { default: { image: { url: 'https://art.test/x/b.webp', styles } } } },
  };
  expect(offerOf(withChoice(choiceAt(0, [option, { id: 'c' }])))?.options[0].picture).toBe(
    `https://art.test/x/b.webp${part}`,
  );
});
