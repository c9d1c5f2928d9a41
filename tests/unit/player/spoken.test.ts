import { expect, it } from 'vitest';
import { spokenIn } from '../../../player/components/film/spoken';

it.each([
  ['Pim: Please don’t go.', 'Pim', 'Please don’t go.'],
  ['Dr. Éloïse O’Hara: Note this: run.', 'Dr. Éloïse O’Hara', 'Note this: run.'],
])('finds who speaks in "%s"', (line, speaker, words) => {
  expect(spokenIn(line)).toEqual({ speaker, words });
});

it.each(['She had one rule: never run.', 'At 10:30 it rained.', 'Pim:', 'One Two Three Four: five.', ''])(
  'leaves "%s" whole, as narration',
  (line) => expect(spokenIn(line)).toEqual({ speaker: undefined, words: line }),
);
