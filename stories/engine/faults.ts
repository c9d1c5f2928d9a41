import { MAX_NESTING } from './json';
import { shortened } from './messages';
import { MAX_SEGMENTS, TOO_MANY_SEGMENTS } from './story';
import type { Choice, ConditionalWrites, Expression, Option, Rules, SegmentMap } from './story';

interface Reference {
  kind: 'segment' | 'group' | 'precondition';
  name: string;
  /** How many levels of evaluation lie between the referrer and the thing named. */
  depth: number;
}

const to = (kind: Reference['kind'], name: string | undefined, depth = 1): Reference[] =>
  name === undefined ? [] : [{ kind, name, depth }];

function inExpression(expression: Expression, depth = 1, found: Reference[] = []): Reference[] {
  if (expression.kind === 'precondition') found.push({ kind: 'precondition', name: expression.name, depth });
  if (expression.kind === 'operation')
    for (const each of expression.operands) inExpression(each, depth + 1, found);
  return found;
}

const inWrites = ({ when, writes }: ConditionalWrites): Reference[] =>
  [when, ...writes.map(({ value }) => value)].flatMap((each) => inExpression(each));

const inOption = (option: Option, when: Expression): Reference[] => [
  ...to('segment', option.segment),
  ...to('group', option.group),
  ...inWrites({ when, writes: option.writes }),
];

const inChoice = ({ options, timeoutSegment, code }: Choice): Reference[] => [
  ...[timeoutSegment, code?.success, code?.failure].flatMap((segment) => to('segment', segment)),
  ...options.flatMap(({ base, hidden, overrides }) => [
    ...inOption(base, hidden),
    ...overrides.flatMap(({ option, when }) =>
      inOption(option.writes === base.writes ? { ...option, writes: [] } : option, when),
    ),
  ]),
];

function referencesBy<T>(
  owners: ReadonlyMap<string, T>,
  find: (owner: T) => Reference[],
): Map<string, Reference[]> {
  return new Map([...owners].map(([name, owner]) => [name, find(owner)]));
}

/** The first cycle, or chain too long to follow, among things of one kind. */
function loopFault(kind: Reference['kind'], graph: Map<string, Reference[]>): string[] {
  const heights = new Map<string, number>();
  const tooDeep = `The ${kind}s refer to each other more than ${MAX_NESTING} levels deep.`;

  function visit(name: string, trail: string[]): string | undefined {
    if (heights.has(name)) return undefined;
    if (trail.includes(name))
      return `The ${kind}s form a cycle: ${[...trail.slice(trail.indexOf(name)), name].join(' → ')}.`;
    if (trail.length > MAX_NESTING) return tooDeep;
    const below = [...trail, name];
    let height = 0;
    for (const next of graph.get(name)?.filter((reference) => reference.kind === kind) ?? []) {
      const fault = visit(next.name, below);
      if (fault) return fault;
      height = Math.max(height, next.depth + (heights.get(next.name) ?? 0));
    }
    heights.set(name, height);
    return height > MAX_NESTING ? tooDeep : undefined;
  }

  for (const name of graph.keys()) {
    const fault = visit(name, []);
    if (fault) return [fault];
  }
  return [];
}

export function mapFaults({ initialSegment, segments }: SegmentMap): string[] {
  if (segments.size > MAX_SEGMENTS) return [TOO_MANY_SEGMENTS];
  const faults = [...segments]
    .filter(([, { defaultNext }]) => defaultNext !== undefined && !segments.has(defaultNext))
    .map(
      ([id, { defaultNext }]) =>
        `Segment "${id}" has the defaultNext "${defaultNext}", which does not exist.`,
    );
  if (!segments.has(initialSegment)) faults.unshift(`The initialSegment "${initialSegment}" does not exist.`);
  return shortened(faults);
}

function timingFaults(rules: Rules, { segments }: SegmentMap): string[] {
  return [...rules.moments].flatMap(([id, moments]) => {
    const segment = segments.get(id);
    if (!segment)
      return moments.length > 0 ? [`There are moments for the segment "${id}", which does not exist.`] : [];
    return moments.flatMap(({ choice }) =>
      choice && (choice.hideMs <= segment.startMs || choice.showMs >= (segment.endMs ?? Infinity))
        ? [
            `The choice at ${choice.showMs} ms lies outside its segment "${id}". Times count from the video's start.`,
          ]
        : [],
    );
  });
}

/** Dangling references, cycles and choices that could never show. A story without them cannot fail in play. */
export function ruleFaults(rules: Rules, map: SegmentMap): string[] {
  const known = { segment: map.segments, group: rules.groups, precondition: rules.preconditions };
  const preconditions = referencesBy(rules.preconditions, (expression) => inExpression(expression));
  const groups = referencesBy(rules.groups, (members) =>
    members.flatMap((member) => [
      ...('group' in member ? to('group', member.group) : to('segment', member.segment)),
      ...inExpression(member.when),
    ]),
  );
  const referrers = {
    Precondition: preconditions,
    Group: groups,
    'The segmentState of': referencesBy(rules.entryWrites, (entries) => entries.flatMap(inWrites)),
    'A moment of segment': referencesBy(rules.moments, (moments) =>
      moments.flatMap((moment) => [...inWrites(moment), ...(moment.choice ? inChoice(moment.choice) : [])]),
    ),
  };
  const dangling = Object.entries(referrers).flatMap(([label, owners]) =>
    [...owners].flatMap(([owner, references]) =>
      references
        .filter(({ kind, name }) => !known[kind].has(name))
        .map(
          ({ kind, name }) => `${label} "${owner}" refers to the ${kind} "${name}", which does not exist.`,
        ),
    ),
  );
  return [
    ...shortened(dangling),
    ...loopFault('group', groups),
    ...loopFault('precondition', preconditions),
    ...shortened(timingFaults(rules, map)),
  ];
}
