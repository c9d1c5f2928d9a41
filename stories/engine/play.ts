import { applyWrites, evaluator } from './expression';
import {
  MAX_SEGMENTS,
  StoryError,
  segmentOf,
  type Choice,
  type Option,
  type Story,
  type Variables,
} from './story';

/**
 * Where a play-through stands. The engine has no clock: a place is always run forward to the
 * segment's next choice, or past its last moment. So a film and a walk cannot disagree.
 */
export interface Place {
  segment: string;
  /** Index of the moment whose choice awaits an answer; past the last moment when none does. */
  moment: number;
  variables: Variables;
  /** The segment that an answer in this segment led to. */
  target?: string;
  /** Whether that answer cuts away without waiting for the segment's end. */
  cutsNow?: boolean;
  /** When, in this segment, the end screen is due. */
  endScreenMs?: number;
}

/** A choice with its options as they stand for the current variables. */
export interface Offer {
  choice: Choice;
  options: Option[];
  defaultOption?: Option;
}

/** An index among the offered options, the digits of a code, or null when nobody answers. */
export type Answer = number | string | null;

function resolveGroup(story: Story, group: string | undefined, variables: Variables): string | undefined {
  const evaluate = evaluator(story, variables);
  const tried = new Set<string>();
  function search(name: string): string | undefined {
    if (tried.has(name)) return undefined;
    tried.add(name);
    for (const member of story.groups.get(name) ?? []) {
      if (!evaluate(member.when)) continue;
      const found = 'group' in member ? search(member.group) : member.segment;
      if (found !== undefined) return found;
    }
    return undefined;
  }
  return group === undefined ? undefined : search(group);
}

export function offerAt(story: Story, { segment, moment, variables }: Place): Offer | undefined {
  const choice = story.moments.get(segment)?.[moment]?.choice;
  if (!choice) return undefined;
  const evaluate = evaluator(story, variables);
  const all = choice.options.map(({ base, overrides, hidden }) =>
    evaluate(hidden) ? undefined : (overrides.find(({ when }) => evaluate(when))?.option ?? base),
  );
  const options = all.filter((option) => option !== undefined);
  if (choice.code) return { choice, options, defaultOption: all[choice.defaultIndex] };
  return options.length > 0
    ? { choice, options, defaultOption: all[choice.defaultIndex] ?? options[0] }
    : undefined;
}

function runMoments(story: Story, from: Place): Place {
  const moments = story.moments.get(from.segment) ?? [];
  const place = { ...from };
  for (let moment; (moment = moments[place.moment]); place.moment++) {
    if (!evaluator(story, place.variables)(moment.when)) continue;
    place.variables = applyWrites(story, place.variables, moment.writes);
    if (moment.showsEndScreen) place.endScreenMs ??= moment.startMs;
    const offer = offerAt(story, place);
    if (offer && !(offer.choice.takesLoneOption && offer.options.length === 1)) break;
    const [lone] = offer?.options ?? [];
    if (!lone) continue;
    place.target = lone.segment;
    place.variables = applyWrites(story, place.variables, lone.writes);
  }
  return place;
}

function enter(story: Story, segment: string, before: Variables): Place {
  const variables = (story.entryWrites.get(segment) ?? []).reduce(
    (now, { when, writes }) => (evaluator(story, now)(when) ? applyWrites(story, now, writes) : now),
    before,
  );
  return runMoments(story, { segment, moment: 0, variables });
}

export const begin = (story: Story): Place => enter(story, story.initialSegment, story.initialVariables);

function optionTaken({ choice, options, defaultOption }: Offer, given: Answer): Option {
  const leadingTo = (segment: string): Option => ({ label: '', segment, writes: [] });
  if (given === null && choice.timeoutSegment) return leadingTo(choice.timeoutSegment);
  if (given === null && defaultOption) return defaultOption;
  if (choice.code) {
    const segment = given === choice.code.sequence ? choice.code.success : choice.code.failure;
    return options.find((option) => option.segment === segment) ?? leadingTo(segment);
  }
  const option = typeof given === 'number' ? options[given] : undefined;
  if (!option)
    throw new StoryError(`There is no option ${given}: they are numbered 0 to ${options.length - 1}.`);
  return option;
}

/** Answers the choice on offer. The target is resolved before the option's writes are made. */
export function answer(story: Story, place: Place, given: Answer): Place {
  const offer = offerAt(story, place);
  if (!offer) throw new StoryError(`Segment "${place.segment}" has no choice left to answer.`);
  const option = optionTaken(offer, given);
  const target = option.segment ?? resolveGroup(story, option.group, place.variables);
  const variables = applyWrites(story, place.variables, option.writes);
  if (target !== undefined && !offer.choice.playsOut)
    return {
      ...place,
      variables,
      target,
      cutsNow: true,
      moment: story.moments.get(place.segment)?.length ?? 0,
    };
  return runMoments(story, { ...place, variables, target: target ?? place.target, moment: place.moment + 1 });
}

/** The place after this segment, with any choices left in it unanswered. Undefined at the story's end. */
export function leave(story: Story, from: Place): Place | undefined {
  let place = from;
  while (offerAt(story, place)) place = answer(story, place, null);
  const { segment, target, variables } = place;
  const next = target ?? resolveGroup(story, segment, variables) ?? segmentOf(story, segment).defaultNext;
  return next === undefined ? undefined : enter(story, next, variables);
}

/** The places entered after this one, up to the first that offers a choice or to the story's end. */
export function* placesToNextChoice(story: Story, from: Place): Generator<Place> {
  let place: Place | undefined = from;
  for (let count = 0; !offerAt(story, place) && (place = leave(story, place)); count++) {
    if (count > MAX_SEGMENTS)
      throw new StoryError(`The story loops through segment "${place.segment}" for ever, with no choice.`);
    yield place;
  }
}
