/** Warns where ignoring a story's macros changes its path, and tells the author which marks to write instead. */
import { MAX_OPTIONS } from '../../shared/limits';
import type { Condition, Fact } from './markup/conditions';
import { MAX_PASSAGE_LETTERS } from './limits';
import { linkIn } from './markup/links';
import { WORKED_OUT, type Script, type Way } from './script';

/** A macro that leads somewhere, or brings in another passage's links, and whose target could not be read. */
const LEADS_ON = /^[(<]*(go-?to|redirect|link-?(reveal-?)?goto|display|include|back|return|(link-?)?undo)\b/i;

/** A variable being given a value, in SugarCube or Harlowe, in Snowman, and at the start of a line in Chapbook. */
const SETTING =
  /(?:\$|\bs\.)(\w+)\s*(?:\bto\b|[-+*]?=(?!=)|\+\+|--)\s*(true\b|false\b)?|^(\w+)(?: \(.*\))?:[ \t]*(true$|false$)?/gm;
const LINK_WITH_SETTER = /\[\[([^[\]\n]+)\]\[[^[\]\n]*$/;
/** How far back from an assignment to look for the link that it belongs to. */
const LINK_LETTERS = 300;
const MOST_NAMED = 5;

interface Setting {
  passage: string;
  /** Whether the value assigned is `true`. */
  isSo: boolean;
  link?: string;
}

interface Variable {
  /** The first few, which are enough for the advice. */
  settings: Setting[];
  isYesOrNo: boolean;
}

/** Finds where the variables with these names are assigned. */
function variablesIn(texts: ReadonlyMap<string, string>, names: string[]): Map<string, Variable> {
  const variables = new Map(
    names.map((name): [string, Variable] => [name, { settings: [], isYesOrNo: true }]),
  );
  for (const [passage, text] of names.length > 0 ? texts : []) {
    const matches = text.slice(0, MAX_PASSAGE_LETTERS).matchAll(SETTING);
    for (const { 1: sigil, 2: value, 3: bare, 4: bareValue, index } of matches) {
      const [variable, said] = [variables.get(sigil ?? bare ?? ''), value ?? bareValue];
      if (variable && !said) variable.isYesOrNo = false;
      if (!variable || variable.settings.length > MOST_NAMED) continue;
      const inside = LINK_WITH_SETTER.exec(text.slice(Math.max(0, index - LINK_LETTERS), index))?.[1];
      variable.settings.push({ passage, isSo: said === 'true', link: inside && linkText(linkIn(inside)) });
    }
  }
  return variables;
}

const linkText = ({ label, target }: Pick<Way, 'label' | 'target'>): string =>
  label && label !== target ? `[[${label}->${target}]]` : `[[${target}]]`;

const withMarks = (way: Way, facts: Fact[]): string =>
  [linkText(way), ...facts.map(({ name, isSo }) => `{if ${isSo ? '' : 'not '}${name}}`)].join(' ');

function adviceOnSetting(name: string, settings: Setting[]): string[] {
  const marks = settings.map(({ passage, isSo, link }) => {
    const mark = `{${isSo ? 'remember' : 'forget'} ${name}}`;
    return `in "${passage}", ${link ? `${link} ${mark}` : mark}`;
  });
  const more = marks.length > MOST_NAMED ? '; and so on' : '';
  return marks.length > 0
    ? [`Where ${name} is set, write: ${marks.slice(0, MOST_NAMED).join('; ')}${more}.`]
    : [];
}

/** The ways that macros decide on, and that the author has not given marks yet. */
const decidedWays = ({ ways, unsureJumps }: Script): Way[] =>
  [...ways, ...unsureJumps].filter((way) => way.conditions && way.needs.length === 0);

/** Returns the warnings. `texts` has each scene's source text, by its name. */
export function droppedLogic(
  scripts: ReadonlyMap<string, Script>,
  texts: ReadonlyMap<string, string>,
  isPublished: boolean,
): string[] {
  const tested = [...scripts.values()]
    .flatMap(decidedWays)
    .flatMap(({ conditions = [] }) => conditions.flatMap((each) => (each === 'other' ? [] : each.name)));
  const variables = variablesIn(texts, [...new Set(tested)]);
  const settingsOf = (name: string): Setting[] => variables.get(name)?.settings ?? [];
  const hasMark = (condition: Condition): condition is Fact =>
    condition !== 'other' && !!variables.get(condition.name)?.isYesOrNo;
  const ownPage = isPublished
    ? 'To keep that logic, let its page play the clips, with <video> in each passage.'
    : "To keep that logic, play the story's own page: give each passage a <video>, publish it from Twine, and open the .html file.";
  const explained = new Set<string>();

  return [...scripts].flatMap(([passage, script]) => {
    const decided = decidedWays(script);
    const isWorkedOut = [...script.macros].some((macro) => macro === WORKED_OUT || LEADS_ON.test(macro));
    if (decided.length === 0 && !isWorkedOut) return [];
    const problem = `Passage "${passage}" has logic that decides where it leads. That is not run, which changes the story.`;
    const conditions = decided.flatMap((way) => way.conditions ?? []);
    if (isWorkedOut || !conditions.every(hasMark)) return `${problem} ${ownPage}`;
    const links = decided
      .slice(0, MAX_OPTIONS)
      .map((way) => withMarks(way, way.conditions?.filter(hasMark) ?? []));
    const names = [...new Set(conditions.map(({ name }) => name))].filter((name) => !explained.has(name));
    for (const name of names) explained.add(name);
    const advice = names.slice(0, MAX_OPTIONS).flatMap((name) => adviceOnSetting(name, settingsOf(name)));
    return [problem, `Write: ${links.join(' and ')}.`, ...advice].join(' ');
  });
}
