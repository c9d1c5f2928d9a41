/** Slips in a story that do not stop it from playing. */
import { openingScenes, reachedFrom } from './credits';
import { namesIn } from './marks/memory';
import { isOneSlipApart } from './marks/spelling';
import type { Screenplay } from './screenplay';
import { changesIn, onlyWay, waysOn, type Script } from './script';

/** The scenes that links lead to from the start, the nearest first. */
export const reachable = ({ scripts, start }: Screenplay): Set<string> => reachedFrom(scripts, [start]);

function endlessLoops({ scripts }: Screenplay): string[] {
  const walkOf = new Map<string, string>();
  return [...scripts.keys()].flatMap((from) => {
    let name: string | undefined = from;
    while (name !== undefined && !walkOf.has(name)) {
      walkOf.set(name, from);
      const script = scripts.get(name);
      name = script && onlyWay(script)?.target;
    }
    const loops = name !== undefined && walkOf.get(name) === from;
    return loops ? [`Passage "${name}" comes round again for ever, with no choice on the way.`] : [];
  });
}

const RESTART = /\b((play|start|begin) (again|over)|restart|replay|new game)\b/i;

const mayEnd = (script: Script): boolean => waysOn(script).every(({ needs }) => needs.length > 0);

/** A lone link back, where the film was surely meant to end: it is named so, or the film can end nowhere else. */
export function missedEnds(screenplay: Screenplay): string[] {
  const { scripts, start } = screenplay;
  const reached = [...reachable(screenplay)].flatMap((name) => {
    const script = scripts.get(name);
    return script ? { name, script } : [];
  });
  const neverEnds = !reached.some(({ script }) => mayEnd(script));
  const opening = openingScenes(scripts, start);
  return reached.flatMap(({ name, script }) => {
    const way = onlyWay(script);
    if (!way || opening.has(name) || !opening.has(way.target) || !(neverEnds || RESTART.test(way.label)))
      return [];
    return `Passage "${name}" goes back to "${way.target}" without a vote, so the film does not end there. To end it, remove that link or tag the passage "credits".`;
  });
}

/** Looking for a like name takes a pass over all of them, so it is done for the first few only. */
const MOST_GUESSES = 20;

function neverRemembered({ scripts }: Screenplay): string[] {
  const changes = [...scripts.values()].flatMap(changesIn);
  const known = new Set(changes.filter((each) => !('isSo' in each) || each.isSo).map(({ name }) => name));
  const unknown = [...scripts].flatMap(([passage, { ways }]) =>
    [...new Set(ways.flatMap(({ needs }) => needs.flatMap(namesIn)))]
      .filter((name) => !known.has(name))
      .map((name) => ({ passage, name })),
  );
  return unknown.map(({ passage, name }, index) => {
    const isLike = (other: string): boolean => isOneSlipApart(name, other);
    const like = index < MOST_GUESSES && [...known].find(isLike);
    const [, counter, amount] = /^(.+?) (?:is )?(\d+)$/.exec(name) ?? [];
    const guess = counter && known.has(counter) ? `{if ${counter} == ${amount}}` : like && `"${like}"`;
    return `Passage "${passage}" asks about "${name}", and no passage has {remember ${name}}.${guess ? ` Is it ${guess}?` : ''}`;
  });
}

/** `{remember trust-1}` and `{remember trust 3}` are plain names, which is hardly meant if "trust" is used too. */
export function countersMisspelled({ scripts }: Screenplay): string[] {
  const all = [...scripts.values()];
  const asked = new Set(all.flatMap(({ ways }) => ways.flatMap(({ needs }) => needs.flatMap(namesIn))));
  return [...scripts].flatMap(([passage, script]) =>
    changesIn(script).flatMap(({ name }) => {
      const [, counter = '', sign, amount] = /^(.+)([ -])(\d+)$/.exec(name) ?? [];
      if (asked.has(name) || !asked.has(counter)) return [];
      const meant = `{remember ${counter} ${sign === '-' ? '-' : '= '}${amount}}`;
      return `Passage "${passage}" remembers the name "${name}", which leaves "${counter}" as it is. Did you mean ${meant}?`;
    }),
  );
}

export const slipsIn = (screenplay: Screenplay): string[] => [
  ...neverRemembered(screenplay),
  ...endlessLoops(screenplay),
];
