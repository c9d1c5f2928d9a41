/** Slips in a story that do not stop it from playing. */
import type { Screenplay } from './screenplay';
import { waysOn } from './script';
import { onlyWay } from './to-story';

/** The scenes that links lead to from the start, the nearest first. */
export function reachable({ scripts, start }: Screenplay): Set<string> {
  const reached = new Set(scripts.has(start) ? [start] : []);
  for (const name of reached) {
    const script = scripts.get(name);
    for (const { target } of script ? waysOn(script) : []) reached.add(target);
  }
  return reached;
}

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

function neverRemembered({ scripts }: Screenplay): string[] {
  const set = [...scripts.values()].flatMap(({ sets, ways }) =>
    [sets, ...ways.map((way) => way.sets)].flat(),
  );
  const known = new Set(set.filter(({ isSo }) => isSo).map(({ name }) => name));
  return [...scripts].flatMap(([passage, { ways }]) =>
    [...new Set(ways.flatMap(({ needs }) => needs.map(({ name }) => name)))]
      .filter((name) => !known.has(name))
      .map((name) => `Passage "${passage}" asks about "${name}", and no passage has {remember ${name}}.`),
  );
}

export const slipsIn = (screenplay: Screenplay): string[] => [
  ...neverRemembered(screenplay),
  ...endlessLoops(screenplay),
];
