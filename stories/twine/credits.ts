/** Finds the scenes that follow an ending, and so are no endings themselves. */
import { addTo } from '../lists';
import { onlyWay, waysOn, type Script } from './script';

type Scripts = ReadonlyMap<string, Script>;

const closesStory = ({ ending, isCredits }: Script): boolean => ending !== undefined || !!isCredits;

/** The scenes that links lead to from these, nearest first. It goes on only from a scene that passes `goesOn`. */
export function reachedFrom(
  scripts: Scripts,
  names: string[],
  goesOn: (script: Script) => boolean = () => true,
): Set<string> {
  const reached = new Set(names.filter((name) => scripts.has(name)));
  for (const name of reached) {
    const script = scripts.get(name);
    for (const { target } of script && goesOn(script) ? waysOn(script) : []) reached.add(target);
  }
  return reached;
}

/**
 * Credits are tagged so, or are reached only after an `{ending}` or other credits. So is a last scene that an
 * ending runs straight into, even if a passage with no mark leads there too.
 */
export function creditsOf(scripts: Scripts, start: string): Set<string> {
  const closing = [...scripts].filter(([, script]) => closesStory(script)).map(([name]) => name);
  const story = reachedFrom(scripts, [start], (script) => !closesStory(script));
  const credits = new Set([...reachedFrom(scripts, closing)].filter((name) => !story.has(name)));

  const runsOut = new Set([...scripts].filter(([, each]) => waysOn(each).length === 0).map(([name]) => name));
  const straightAfter = reachedFrom(scripts, closing, (script) => !!onlyWay(script));
  const before = new Map<string | undefined, string[]>();
  for (const [name, script] of scripts) addTo(before, onlyWay(script)?.target, name);
  for (const name of runsOut) for (const earlier of before.get(name) ?? []) runsOut.add(earlier);

  for (const [name, { isCredits, ending }] of scripts) {
    if (isCredits || (straightAfter.has(name) && runsOut.has(name))) credits.add(name);
    if (ending !== undefined) credits.delete(name);
  }
  return credits;
}

/** The scenes that every go begins with, up to its first choice. */
export const openingScenes = (scripts: Scripts, start: string): Set<string> =>
  reachedFrom(scripts, [start], (script) => !!onlyWay(script));

/**
 * Authors often close with a lone `[[Play again->Start]]`, which would be taken without a vote, so the end screen would
 * never come. This drops that link from endings and credits, and returns their names.
 */
export function dropRestarts(scripts: Scripts, start: string): string[] {
  const credits = creditsOf(scripts, start);
  const opening = openingScenes(scripts, start);
  const restarting = [...scripts].filter(([name, script]) => {
    const target = onlyWay(script)?.target;
    if (target === start) return credits.has(name) || script.ending !== undefined;
    // An ending may send the viewer back to try again. Tagged credits that go back past a title still restart.
    return !!script.isCredits && target !== undefined && opening.has(target) && !opening.has(name);
  });
  for (const [, script] of restarting) script.ways = [];
  return restarting.map(([name]) => name);
}
