/** Reads every scene of a story, and joins its links up. */
import { MAX_OPTIONS } from '../../shared/limits';
import { shortened } from '../engine/messages';
import { MAX_SEGMENTS, TOO_MANY_SEGMENTS } from '../engine/story';
import { dropRestarts } from './credits';
import { droppedLogic } from './dropped-logic';
import { MAX_NAME_LETTERS, MAX_PARTS } from './limits';
import { withoutMarks } from './markup/marks';
import { namesIn, wholeNamesIn } from './marks/memory';
import { nameFinder } from './footage/names';
import { roleOf, type TwineFile } from './reading/passages';
import { readScript } from './read-script';
import { WORKED_OUT, type Script, type Way } from './script';
import { audioTracksIn } from './markup/sugarcube';

export interface Screenplay {
  /** By passage name. Links that lead nowhere are left out. */
  scripts: Map<string, Script>;
  start: string;
  faults: string[];
  warnings: string[];
  notes: string[];
}

const ADDRESS = /^\s*(https?:\/\/|mailto:|www\.)/i;
const TOO_MANY_PARTS =
  'It has more than 250,000 links, marks and macros, which is the most that a story can have.';

/** A variable, an expression in backticks, or a call. */
const isComputed = (target: string): boolean =>
  /^\s*[$_`]/.test(target) || (/\w\(/.test(target) && target.trimEnd().endsWith(')'));

const partsIn = ({ ways, unsureJumps, sets, macros, slips, videos, music }: Script): number =>
  [
    ways,
    unsureJumps,
    sets,
    ...videos.map(({ addresses }) => addresses),
    music?.addresses ?? [],
    ...ways.flatMap((way) => [way.needs.flatMap(namesIn), way.sets]),
  ].reduce((sum, { length }) => sum + length, macros.size + slips.size + videos.length);

/** Twine keeps the spaces of `[[Go -> Hall]]` in the passage's name, and an author may not. */
const trimmed = (name: string): string => name.trim().normalize();
const tidied = (name: string): string => trimmed(withoutMarks(name));

/** For `[[Safe {code 451}]]`, Twine makes a passage with the mark in its name. It is the scene "Safe", unless another is. */
function sceneName(name: string, taken: ReadonlySet<string>): string {
  return withoutMarks(name) === name || taken.has(tidied(name)) ? name : tidied(name);
}

export function readScreenplay(files: readonly TwineFile[]): Screenplay {
  const [head] = files;
  const scripts = new Map<string, Script>();
  const faults = files.flatMap((file) => file.faults.map((fault) => `${file.path}: ${fault}`));
  const pathOf = new Map<string, string>();
  const notes: string[] = [];
  const passages = files.flatMap((file) => file.passages.map((passage) => ({ ...passage, path: file.path })));
  const refused = (why: string, path = head?.path): Screenplay => ({
    scripts: new Map(),
    start: '',
    faults: [`${path}: ${why}`],
    warnings: [],
    notes: [],
  });
  if (passages.length > MAX_SEGMENTS) return refused(TOO_MANY_SEGMENTS);
  const overlong = passages.find(({ name }) => name.length > MAX_NAME_LETTERS);
  if (overlong)
    return refused(
      `Passage "${overlong.name.slice(0, 40)}…" has a name of more than 1,000 letters.`,
      overlong.path,
    );
  let parts = 0;
  const texts = new Map<string, string>();
  const taken = new Set(passages.map(({ name }) => trimmed(name)));
  const wholeNames = wholeNamesIn(passages.map(({ text }) => text));
  for (const passage of passages) {
    const { text, path, tags } = passage;
    const name = sceneName(passage.name, taken);
    taken.add(name);
    const role = roleOf(passage);
    if (role === 'code' && text.trim())
      notes.push(`Passage "${name}" is the story format's, and is not run.`);
    if (role !== 'scene') continue;
    if (scripts.has(name)) faults.push(`${path}: Another passage is named "${name}" too.`);
    pathOf.set(name, path);
    texts.set(name, text);
    const script = readScript(text, head?.format, wholeNames);
    script.isTold = tags.some((tag) => /^told$/i.test(tag));
    script.isCredits = tags.some((tag) => /^credits$/i.test(tag));
    if ((parts += partsIn(script)) > MAX_PARTS) return refused(TOO_MANY_PARTS);
    scripts.set(name, script);
  }

  const byTidyName = new Map([...scripts.keys()].map((name) => [trimmed(name), name]));
  const resolve = (name: string): string | undefined =>
    scripts.has(name) ? name : byTidyName.get(tidied(name.slice(0, 2 * MAX_NAME_LETTERS)));
  const findSimilar = nameFinder(scripts.keys());

  function joined(name: string, script: Script, way: Way): Way[] {
    const target = resolve(way.target);
    if (target !== undefined) return [{ ...way, target }];
    const link = `Passage "${name}" links to "${way.target.trim()}"`;
    const [similar] = findSimilar([way.target])?.names ?? [];
    if (ADDRESS.test(way.target)) notes.push(`${link}, which is a web address and is left out.`);
    else if (isComputed(way.target)) script.macros.add(WORKED_OUT);
    else
      faults.push(
        `${pathOf.get(name)}: ${link}, and there is no such scene.${similar ? ` Is it "${similar}"?` : ''}`,
      );
    return [];
  }

  const tracks = audioTracksIn(passages.map(({ text }) => text));
  for (const [name, script] of scripts) {
    const { music } = script;
    if (music?.track) music.addresses = tracks.get(music.track) ?? [music.track];
    script.ways = script.ways.flatMap((way) => joined(name, script, way));
    script.timeout &&= joined(name, script, script.timeout)[0];
    const { macros, ways } = script;
    const about = (text: string): string => `Passage "${name}" ${text}`;
    faults.push(...script.faults.map((fault) => `${pathOf.get(name)}: ${about(fault)}`));
    const effect = ways.length > 0 ? ' Its links are offered regardless.' : '';
    if (macros.size > 0)
      notes.push(
        about(`has ${[...macros].join(', ')}, which the player does not understand and leaves out.${effect}`),
      );
    if (ways.length > MAX_OPTIONS)
      notes.push(about(`has ${ways.length} links. Phones vote on ${MAX_OPTIONS} at most.`));
  }

  const [first] = scripts.keys();
  const start =
    head?.start === undefined ? (resolve('Start') ?? resolve('start') ?? first) : resolve(head.start);
  if (first === undefined)
    faults.push(
      `${head?.path}: It has no passage to play. In Twee, each starts with a line such as ":: Start".`,
    );
  else if (start === undefined)
    faults.push(`${head?.path}: The story starts at "${head?.start}", and there is no such scene.`);
  for (const name of dropRestarts(scripts, start ?? ''))
    notes.push(
      `Passage "${name}" ends the film. Its link back is left out, as the end screen offers another go.`,
    );
  const warnings = droppedLogic(scripts, texts, head?.isPublished ?? false);
  return { scripts, start: start ?? '', faults: shortened(faults), warnings, notes };
}
