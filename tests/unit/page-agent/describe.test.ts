import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import type { FoundOption, Reading } from '../../../page-agent/adapters/adapter';
import { Appearance } from '../../../page-agent/scanning/appearance';
import { describePage } from '../../../page-agent/scanning/describe';
import { situationOf } from '../../../page-agent/scanning/situation';
import { MAX_LABEL } from '../../../shared/limits';
import { stock } from '../../../ui/words/screen/stock';

beforeEach(() => void vi.stubGlobal('document', { URL: 'https://film.test/', referrer: '', title: '' }));
afterEach(() => void vi.unstubAllGlobals());

const element = {} as HTMLElement;

function described(reading: Reading, way?: FoundOption) {
  const step = new Appearance();
  step.update(way && { options: [way], timed: false });
  return describePage(reading, situationOf(reading, { choice: reading.choice }, Infinity), {
    ...{ choiceKey: 'key', step, otherStep: new Appearance(), isDeferred: false, playback: null },
    pictures: { forPhones: () => undefined },
  });
}

test.each([
  ['second', 'second'],
  ['', undefined],
  ['x'.repeat(MAX_LABEL + 1), undefined],
])('a showing is reported whole or not at all (%#)', (showing, reported) => {
  expect(described({ showing }).showing).toBe(reported);
});

test("our own labels carry their phrase, and a page's words carry none", () => {
  const options = [
    { label: 'Left' },
    stock('leaveBlank'),
    stock('keep', 'red: dark'),
    stock('keep', 'x'.repeat(MAX_LABEL)),
    { label: '' },
    { label: '', image: 'https://film.test/door.png' },
  ].map((option) => ({ element, ...option }));
  const { choice } = described({ choice: { options, timing: 'waits', questionPhrase: 'whereTo' } });
  expect(choice?.options.map(({ phrase }) => phrase)).toEqual([
    undefined,
    'leaveBlank',
    'keep:red: dark',
    undefined,
    'option:5',
    'picture:6',
  ]);
  expect(choice?.options[2]?.label).toBe('Keep “red: dark”');
  expect(choice?.options[5]?.label).toBe('Picture 6 (door)');
  expect(choice?.questionPhrase).toBe('whereTo');
  expect(described({}, { element, label: '' }).step).toMatchObject({ label: 'Continue', phrase: 'continue' });
});
