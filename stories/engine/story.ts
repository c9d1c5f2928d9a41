/** A story as the engine plays it: both files read, every spelling reduced to one form. */

export type Value = string | number | boolean;

/** Keyed by scope and name, as in `persistent.hasKey`. A variable never written is absent. */
export type Variables = Readonly<Record<string, Value>>;

export type Operator = 'not' | 'and' | 'or' | 'eql' | 'gt' | 'gte' | 'lt' | 'lte' | 'sum' | 'mult' | 'max';

export type Expression =
  | { kind: 'value'; value: Value }
  | { kind: 'variable'; name: string }
  | { kind: 'precondition'; name: string }
  | { kind: 'operation'; operator: Operator; operands: Expression[] };

export interface Write {
  variable: string;
  value: Expression;
}

export interface Option {
  id?: string;
  label: string;
  /** The address as the story gives it; not yet resolved, and not yet known to be safe. */
  picture?: string;
  segment?: string;
  group?: string;
  writes: Write[];
}

export interface OptionRule {
  base: Option;
  overrides: { when: Expression; option: Option }[];
  hidden: Expression;
}

export interface Choice {
  question: string;
  showMs: number;
  hideMs: number;
  options: OptionRule[];
  /** True for the type `scene:cs_template`, which titles after Bandersnatch use. */
  isTemplate?: boolean;
  defaultIndex: number;
  timeoutSegment?: string;
  /** Whether an answer waits for the segment's end, rather than cutting at once. */
  playsOut: boolean;
  /** Whether an option that is alone on offer is taken without asking. */
  takesLoneOption?: boolean;
  code?: { sequence: string; success: string; failure: string };
}

export interface ConditionalWrites {
  when: Expression;
  writes: Write[];
}

export interface Moment extends ConditionalWrites {
  startMs: number;
  choice?: Choice;
  showsEndScreen: boolean;
}

export interface Segment {
  startMs: number;
  /** Absent when the segment runs to the end of the video. */
  endMs?: number;
  defaultNext?: string;
  /** Flags that do not change what plays. The map tells endings by them. */
  storyEnd?: boolean;
  credits?: boolean;
  /** The name that its author gave this ending. Segments with the same name are one ending. */
  ending?: string;
}

export type GroupMember = { when: Expression } & ({ segment: string } | { group: string });

export interface SegmentMap {
  title?: string;
  /** Whether the segments' ids are names that an author chose, and so fit to show. */
  hasNames?: boolean;
  initialSegment: string;
  segments: ReadonlyMap<string, Segment>;
}

export interface Rules {
  /** By segment, in order of their start. */
  moments: ReadonlyMap<string, Moment[]>;
  groups: ReadonlyMap<string, GroupMember[]>;
  preconditions: ReadonlyMap<string, Expression>;
  entryWrites: ReadonlyMap<string, ConditionalWrites[]>;
  initialVariables: Variables;
}

export type Story = SegmentMap & Rules;

export const MAX_SEGMENTS = 10_000;
export const TOO_MANY_SEGMENTS = 'It has more than 10,000 scenes, which is the most that a story can have.';

/** Something wrong with a story or with an answer to it, in words fit to show. */
export class StoryError extends Error {}

export function segmentOf(story: Story, id: string): Segment {
  const segment = story.segments.get(id);
  if (!segment) throw new StoryError(`The story has no segment "${id}".`);
  return segment;
}

export const choicesOf = (rules: Rules): Choice[] =>
  [...rules.moments.values()].flat().flatMap((moment) => moment.choice ?? []);

/** How long a video must be to hold every segment. */
export function storyLengthMs(story: Story): number {
  return [...story.segments.values()].reduce(
    (most, { startMs, endMs }) => Math.max(most, endMs ?? startMs),
    0,
  );
}
