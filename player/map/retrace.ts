// Plays a stored trail again, to learn what lay between its choices. A stretch that the story no longer
// allows is left out, so an edit cannot put an unseen scene on the map.
import {
  answer,
  begin,
  offerAt,
  placesToNextChoice,
  type Answer,
  type Place,
} from '../../stories/engine/play';
import { StoryError, type Story } from '../../stories/engine/story';
import type { Answered } from '../storage/saves';

export interface Leg {
  /** The place that the answer left, and each one entered after it. */
  places: Place[];
  /** Undefined where it was not stored, and several answers fit. */
  given?: Answer;
}

function placesUpTo(story: Story, start: () => Place, goal: Place): Place[] | undefined {
  const isGoal = ({ segment, moment }: Place): boolean => segment === goal.segment && moment === goal.moment;
  try {
    const first = start();
    const places = [first];
    if (isGoal(first)) return places;
    for (const place of placesToNextChoice(story, first)) {
      places.push(place);
      if (isGoal(place)) return places;
    }
  } catch (error) {
    if (!(error instanceof StoryError)) throw error;
  }
  return undefined;
}

function possibleAnswers(story: Story, place: Place): Answer[] {
  const { choice, options = [] } = offerAt(story, place) ?? {};
  const answers = choice?.code ? [choice.code.sequence, ''] : options.map((_, index) => index);
  return choice?.timeoutSegment ? [...answers, null] : answers;
}

/** The way from a choice, or from the story's start, to a later place. */
export function legBetween(story: Story, from: Answered | undefined, to: Place): Leg | undefined {
  if (!from) {
    const places = placesUpTo(story, () => begin(story), to);
    return places && { places };
  }
  const tried = (given: Answer): Leg[] => {
    const places = placesUpTo(story, () => answer(story, from, given), to);
    return places ? [{ places, given }] : [];
  };
  const [known] = from.given === undefined ? [] : tried(from.given);
  if (known) return known;

  const fitting = possibleAnswers(story, from).flatMap(tried);
  const exact = fitting.filter(({ places }) => {
    const { variables = {}, target } = places.at(-1) ?? {};
    return target === to.target && Object.entries(variables).every(([name, is]) => to.variables[name] === is);
  });
  const [first, second] = exact.length > 0 ? exact : fitting;
  return first && second ? { places: first.places } : first;
}
