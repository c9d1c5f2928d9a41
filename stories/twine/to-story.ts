import { MAX_QUESTION } from '../../shared/limits';
import { constant, named } from '../engine/expression';
import type { Choice, Expression, Moment, Segment, Story } from '../engine/story';
import { creditsOf } from './credits';
import type { Scene } from './footage/scenes';
import { conditionOf, operation, writesOf } from './marks/memory';
import type { Screenplay } from './screenplay';
import { asks, onlyWay, type Script, type Way } from './script';
import { CHOICE_END_MS, CLIP_END_MS, OPTIONS_MS, showMsOf } from './timing';

const isOffered = ({ needs }: Way): Expression => operation('and', ...needs.map(conditionOf));

/** Whether any link with an `{if}` is offered. It is a precondition named after its scene, so each `{else}` need not work it out. */
const anyOffered = (ways: Way[]): Expression =>
  operation('or', ...ways.filter(({ needs, isElse }) => needs.length > 0 && !isElse).map(isOffered));

function isHidden(way: Way, scene: string): Expression {
  const own = way.needs.length > 0 ? operation('not', isOffered(way)) : constant(false);
  return way.isElse ? operation('or', own, named(scene)) : own;
}

/** Drops sentences from the start until the text fits, because a passage usually asks its question last. */
function questionIn(text: string): string {
  const whole = text.replaceAll('\n', ' ');
  const starts = [
    0,
    ...[...text.matchAll(/\n|[.?!…]["”»]? |[。？！]/g)].map((end) => end.index + end[0].length),
  ];
  return whole.slice(starts.find((at) => at < whole.length && whole.length - at <= MAX_QUESTION));
}

function choiceOf({ text, ways, timeout, timeMs = OPTIONS_MS }: Script, scene: Scene): Choice {
  const { name, beats, atMs, loops } = scene;
  const isHeard = !!(scene.clip ?? scene.sound);
  const showMs = showMsOf(scene, isHeard);
  const [right, wrong] = [ways.find(({ code }) => code), ways.find(({ code }) => !code)];
  const marked = ways.findIndex(({ isDefault }) => isDefault);
  return {
    question: questionIn(beats.at(-1)?.text ?? text),
    showMs,
    hideMs: showMs + timeMs,
    options: ways.map((way) => ({
      base: { label: way.label, picture: way.picture, segment: way.target, writes: writesOf(way.sets) },
      overrides: [],
      hidden: isHidden(way, name),
    })),
    // With no link for a wrong code there is no default, and the scene plays again.
    defaultIndex: !right ? Math.max(0, marked) : wrong ? ways.indexOf(wrong) : ways.length,
    timeoutSegment: timeout?.target,
    // An early answer must not cut off the rest of the footage.
    playsOut: atMs !== undefined && isHeard && !loops,
    takesLoneOption: !right && !timeout,
    code: right?.code
      ? { sequence: right.code, success: right.target, failure: wrong?.target ?? name }
      : undefined,
  };
}

/** Every link must lead to one of the scenes. */
export function toStory(
  { scripts, start }: Screenplay,
  scenes: ReadonlyMap<string, Scene>,
  title?: string,
): Story {
  const segments = new Map<string, Segment>();
  const moments = new Map<string, Moment[]>();
  const preconditions = new Map<string, Expression>();
  const credits = creditsOf(scripts, start);
  for (const [name, script] of scripts) {
    const scene = scenes.get(name);
    const only = onlyWay(script) ?? (script.ways.length === 0 ? script.timeout : undefined);
    const choice = scene && asks(script) ? choiceOf(script, scene) : undefined;
    const writes = writesOf([...script.sets, ...(only?.sets ?? [])]);
    segments.set(name, {
      startMs: 0,
      endMs: choice ? CHOICE_END_MS : CLIP_END_MS,
      defaultNext: (only ?? script.timeout)?.target,
      ...(script.ending !== undefined && { storyEnd: true, ending: script.ending || name }),
      ...(credits.has(name) && { credits: true }),
    });
    if (script.ways.some(({ isElse }) => isElse)) preconditions.set(name, anyOffered(script.ways));
    moments.set(name, [{ startMs: 0, when: constant(true), writes, choice, showsEndScreen: false }]);
  }
  const unused = {
    groups: new Map(),
    entryWrites: new Map(),
    initialVariables: {},
  };
  return { title, hasNames: true, initialSegment: start, segments, moments, preconditions, ...unused };
}
