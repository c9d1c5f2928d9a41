import { scratchCopyOf } from './expression';
import { answer, begin, offerAt, placesToNextChoice, type Answer, type Offer } from './play';
import { StoryError, type Story } from './story';

function readAnswer(text: string, { choice, options }: Offer): Answer | undefined {
  if (text === '-') return null;
  if (!/^\d+$/.test(text)) return undefined;
  if (choice.code) return text;
  return Number(text) < options.length ? Number(text) : undefined;
}

/**
 * The segments entered when each choice is answered in turn, up to the one whose choice has no
 * answer left. An answer is an option's index, the digits of a code, or `-` for none.
 */
export function walk(story: Story, answers: readonly string[]): { segments: string[]; unused: number } {
  // Copying the variables at each write would take quadratic time in a story that has many.
  let place = begin({ ...story, initialVariables: scratchCopyOf(story.initialVariables) });
  const segments = [place.segment];
  for (let used = 0; ; used++) {
    for (place of placesToNextChoice(story, place)) segments.push(place.segment);
    const offer = offerAt(story, place);
    const text = answers[used];
    if (!offer || text === undefined) return { segments, unused: answers.length - used };
    const given = readAnswer(text, offer);
    if (given === undefined) {
      const wanted = offer.choice.code ? 'the digits of a code' : `0 to ${offer.options.length - 1}`;
      throw new StoryError(
        `Answer ${used + 1} is "${text}", but segment "${place.segment}" takes ${wanted}, or "-".`,
      );
    }
    place = answer(story, place, given);
  }
}
