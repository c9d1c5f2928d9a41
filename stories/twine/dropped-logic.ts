/** Warns where ignoring a story's macros changes its path, and tells the author which marks to write instead. */
import type { Condition, Fact } from './conditions';
import { linkIn } from './links';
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
  /** The value assigned, if it is `true` or `false`. */
  isSo?: boolean;
  link?: string;
}

/** Finds every assignment in the story, keyed by the variable's name. */
function settingsIn(texts: ReadonlyMap<string, string>): Map<string, Setting[]> {
  const settings = new Map<string, Setting[]>();
  for (const [passage, text] of texts)
    for (const { 1: sigil, 2: value, 3: bare, 4: bareValue, index } of text.matchAll(SETTING)) {
      const [name, said] = [sigil ?? bare ?? '', value ?? bareValue];
      const inside = LINK_WITH_SETTER.exec(text.slice(Math.max(0, index - LINK_LETTERS), index))?.[1];
      const own = settings.get(name) ?? [];
      own.push({
        passage,
        isSo: said ? said === 'true' : undefined,
        link: inside && linkText(linkIn(inside)),
      });
      settings.set(name, own);
    }
  return settings;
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

/** Returns the warnings. `texts` has each scene's source text, by its name. */
export function droppedLogic(
  scripts: ReadonlyMap<string, Script>,
  texts: ReadonlyMap<string, string>,
  isPublished: boolean,
): string[] {
  let settings: Map<string, Setting[]> | undefined;
  const settingsOf = (name: string): Setting[] => (settings ??= settingsIn(texts)).get(name) ?? [];
  const hasMark = (condition: Condition): condition is Fact =>
    condition !== 'other' && settingsOf(condition.name).every(({ isSo }) => isSo !== undefined);
  const ownPage = isPublished
    ? 'To keep that logic, let its page play the clips, with <video> in each passage.'
    : "To keep that logic, play the story's own page: give each passage a <video>, publish it from Twine, and open the .html file.";
  const explained = new Set<string>();

  return [...scripts].flatMap(([passage, { ways, unsureJumps, macros }]) => {
    const decided = [...ways, ...unsureJumps].filter((way) => way.conditions && way.needs.length === 0);
    const isWorkedOut = [...macros].some((macro) => macro === WORKED_OUT || LEADS_ON.test(macro));
    if (decided.length === 0 && !isWorkedOut) return [];
    const problem = `Passage "${passage}" has logic that decides where it leads. That is not run, which changes the story.`;
    const conditions = decided.flatMap((way) => way.conditions ?? []);
    if (isWorkedOut || !conditions.every(hasMark)) return `${problem} ${ownPage}`;
    const links = decided.map((way) => withMarks(way, way.conditions?.filter(hasMark) ?? []));
    const names = [...new Set(conditions.map(({ name }) => name))].filter((name) => !explained.has(name));
    for (const name of names) explained.add(name);
    const advice = names.flatMap((name) => adviceOnSetting(name, settingsOf(name)));
    return [problem, `Write: ${links.join(' and ')}.`, ...advice].join(' ');
  });
}
