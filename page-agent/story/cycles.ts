// A cycling link shows one value at a time. The room is shown them all, where the story gives them away.
import { parseJson } from '../../shared/bytes';
import { all } from '../adapters/dom';
import { click } from '../dom/click';

/** SugarCube's, Harlowe's and Twine 1's macro. */
const MACROS = /<<cycle\s.*?<<\/cycle>>|\(cycling-?link:(?:"[^"]*"|'[^']*'|[^)])*\)|<<cyclinglink\s.*?>>/gis;
const QUOTED = /"([^"]*)"|'([^']*)'/g;
const TURN = { pollMs: 30, polls: 50 };

let written: string[][] | undefined;

function valuesIn(macro: string): string[] {
  const parts = macro.startsWith('<<cycle ') ? macro.split('<<option ').slice(1) : undefined;
  const quoted = (text: string): string[] =>
    [...text.matchAll(QUOTED)].map(([, a, b]) => (a ?? b ?? '').trim());
  const values = parts?.flatMap((part) => quoted(part).slice(0, 1)) ?? quoted(macro);
  return [...new Set(values)].filter((value) => value && !value.startsWith('$'));
}

export const shownBy = (cycle: HTMLElement): string => cycle.innerText.trim();

/** Undefined unless exactly one list in the story's source fits what the link shows. */
export function valuesOf(cycle: HTMLElement): string[] | undefined {
  const stated = parseJson(cycle.getAttribute('choices') ?? cycle.dataset.cbCycleChoices ?? '');
  if (Array.isArray(stated)) return stated.map(String).filter(Boolean);
  written ??= all(document, 'tw-passagedata, [tiddler]').flatMap((passage) =>
    (passage.textContent.match(MACROS) ?? []).map(valuesIn),
  );
  const shown = cycle.textContent.trim();
  const [first, ...others] = written.filter((values) => values.length > 1 && values.includes(shown));
  return others.every((values) => String(values) === String(first)) ? first : undefined;
}

/** Clicks once and waits for the new value, which may fade in. */
export async function turn(cycle: HTMLElement): Promise<void> {
  const before = cycle.textContent;
  click(cycle.querySelector<HTMLElement>('tw-link') ?? cycle);
  for (let polls = 0; polls < TURN.polls && cycle.isConnected && cycle.textContent === before; polls++)
    await new Promise((resolve) => setTimeout(resolve, TURN.pollMs));
}

export async function turnTo(cycle: HTMLElement, value: string, mostTurns: number): Promise<void> {
  for (let turns = 0; turns <= mostTurns && cycle.isConnected && cycle.textContent.trim() !== value; turns++)
    await turn(cycle);
}
