// Where a story's segments may lead, whatever its variables hold.
import { evaluator } from '../engine/expression';
import type { Choice, Expression, Story } from '../engine/story';

export type Target = { segment: string } | { group: string };

export interface Way {
  target?: Target;
  /** Whether it depends on a variable. */
  isConditional: boolean;
}

export type LabelledWay = Way & { label: string };

export interface Outline {
  choices: { question: string; ways: LabelledWay[] }[];
  /** Where the segment leads when no answer names a target. */
  onward: Way[];
}

const isFixed = (when: Expression): boolean =>
  when.kind === 'value' || (when.kind === 'operation' && when.operands.every(isFixed));
const isAlways = (story: Story, when: Expression): boolean => isFixed(when) && !!evaluator(story, {})(when);
const isNever = (story: Story, when: Expression): boolean => isFixed(when) && !evaluator(story, {})(when);

/** Lists where each answer leads. The labels made up here are in English, since only the author's map shows them. */
function waysOf(story: Story, { options, code, timeoutSegment }: Choice): LabelledWay[] {
  const fixed = (label: string, segment: string): LabelledWay => ({
    label,
    target: { segment },
    isConditional: false,
  });
  const answers = code
    ? [fixed(code.sequence, code.success), fixed('Any other code', code.failure)]
    : options.flatMap(({ base, overrides, hidden }) =>
        [base, ...overrides.map(({ option }) => option)].map((option) => {
          const { label, segment, group } = option;
          const target = segment !== undefined ? { segment } : group !== undefined ? { group } : undefined;
          return { label, target, isConditional: option !== base || !isNever(story, hidden) };
        }),
      );
  return timeoutSegment ? [...answers, fixed('No answer', timeoutSegment)] : answers;
}

export const membersOf = (story: Story, group: string): Way[] =>
  (story.groups.get(group) ?? []).map((member) => ({
    target: 'segment' in member ? { segment: member.segment } : { group: member.group },
    isConditional: !isAlways(story, member.when),
  }));

export function outlineOf(story: Story, segment: string): Outline {
  const choices = (story.moments.get(segment) ?? []).flatMap(({ choice, when }) =>
    choice
      ? { question: choice.question, ways: waysOf(story, choice), isCertain: isAlways(story, when) }
      : [],
  );
  const isDecided = choices.some(
    ({ ways, isCertain }) =>
      isCertain && ways.every(({ target }) => target) && ways.some(({ isConditional }) => !isConditional),
  );
  if (isDecided) return { choices, onward: [] };
  const onward = membersOf(story, segment);
  const next = story.segments.get(segment)?.defaultNext;
  if (next !== undefined && onward.every(({ isConditional }) => isConditional))
    onward.push({ target: { segment: next }, isConditional: onward.length > 0 });
  return { choices, onward };
}

/** The segments that may come straight after this one. */
export function successorsOf(story: Story, segment: string): Set<string> {
  const { choices, onward } = outlineOf(story, segment);
  const ways = [...choices.flatMap((choice) => choice.ways), ...onward];
  const [segments, groups] = [new Set<string>(), new Set<string>()];
  for (const { target } of ways) {
    if (target && 'segment' in target) segments.add(target.segment);
    else if (target && !groups.has(target.group)) {
      groups.add(target.group);
      for (const member of membersOf(story, target.group)) ways.push(member);
    }
  }
  return segments;
}
