import { MAX_QUESTION } from '../../shared/limits';
import { constant } from '../engine/expression';
import type { Choice, Expression, Moment, Segment, Story, Write } from '../engine/story';
import type { Fact } from './markup/conditions';
import type { Script, Way } from './script';
import { CLIP_END_MS, OPTIONS_MS, SILENT_SHOW_MS } from './timing';

const variableOf = ({ name }: Fact): string => `persistent.${name}`;
const writesOf = (facts: Fact[]): Write[] =>
  facts.map((fact) => ({ variable: variableOf(fact), value: constant(fact.isSo) }));

function lacking(needs: Fact[]): Expression {
  const operands = needs.map((fact): Expression => {
    const variable: Expression = { kind: 'variable', name: variableOf(fact) };
    return fact.isSo ? { kind: 'operation', operator: 'not', operands: [variable] } : variable;
  });
  return needs.length > 0 ? { kind: 'operation', operator: 'or', operands } : constant(false);
}

/** The link that a scene takes without asking, whatever is remembered. */
export const onlyWay = ({ ways: [way, other], timeout }: Script): Way | undefined =>
  way && !other && !timeout && !way.code && way.needs.length === 0 ? way : undefined;

/** Drops sentences from the start until the text fits, because a passage usually asks its question last. */
function questionIn(text: string): string {
  const whole = text.replaceAll('\n', ' ');
  const starts = [
    0,
    ...[...text.matchAll(/\n|[.?!…]["”»]? |[。？！]/g)].map((end) => end.index + end[0].length),
  ];
  return whole.slice(starts.find((at) => at < whole.length && whole.length - at <= MAX_QUESTION));
}

function choiceOf(name: string, { text, ways, timeout }: Script, isHeard: boolean): Choice {
  const showMs = isHeard ? CLIP_END_MS : SILENT_SHOW_MS;
  const [right, wrong] = [ways.find(({ code }) => code), ways.find(({ code }) => !code)];
  return {
    question: questionIn(text),
    showMs,
    hideMs: showMs + OPTIONS_MS,
    options: ways.map(({ label, picture, target, sets, needs }) => ({
      base: { label, picture, segment: target, writes: writesOf(sets) },
      overrides: [],
      hidden: lacking(needs),
    })),
    // With no link for a wrong code there is no default, and the scene plays again.
    defaultIndex: !right ? 0 : wrong ? ways.indexOf(wrong) : ways.length,
    timeoutSegment: timeout?.target,
    playsOut: false,
    takesLoneOption: !right && !timeout,
    code: right?.code
      ? { sequence: right.code, success: right.target, failure: wrong?.target ?? name }
      : undefined,
  };
}

/** Every link must lead to one of the scripts. `isHeard` says which scenes have a clip or a sound. */
export function toStory(
  scripts: ReadonlyMap<string, Script>,
  { title, initialSegment }: Pick<Story, 'title' | 'initialSegment'>,
  isHeard: (name: string) => boolean,
): Story {
  const segments = new Map<string, Segment>();
  const moments = new Map<string, Moment[]>();
  for (const [name, script] of scripts) {
    const only = onlyWay(script) ?? (script.ways.length === 0 ? script.timeout : undefined);
    const choice = only || script.ways.length === 0 ? undefined : choiceOf(name, script, isHeard(name));
    const writes = writesOf([...script.sets, ...(only?.sets ?? [])]);
    segments.set(name, {
      startMs: 0,
      endMs: choice?.hideMs ?? CLIP_END_MS,
      defaultNext: (only ?? script.timeout)?.target,
    });
    moments.set(name, [{ startMs: 0, when: constant(true), writes, choice, showsEndScreen: false }]);
  }
  const unused = {
    groups: new Map(),
    preconditions: new Map(),
    entryWrites: new Map(),
    initialVariables: {},
  };
  return { title, hasNames: true, initialSegment, segments, moments, ...unused };
}
