// What a passage shows besides its ways on: its lines, its fields and its pictures.
import type { Story } from '../adapters/adapter';
import { within } from '../adapters/dom';
import { fieldsOf } from './fields';
import type { Line } from './parts';
import { linesOf } from './prose';

/** The lines of `roots`, and the fields among `parts`. The words of `clickables` alone do not make a line prose. */
export function textIn(
  roots: HTMLElement[],
  isSkipped: (element: Element) => boolean,
  clickables: HTMLElement[],
  parts: HTMLElement[],
): Pick<Story, 'lines' | 'fields' | 'hasPrivateField'> {
  const controls = new Set([...clickables, ...parts]);
  const readLines = (): Line[] => linesOf(roots, isSkipped, controls);
  const lines = readLines();
  const { fields, withheld } = fieldsOf(parts, lines);
  if (withheld.length === 0) return { lines, fields };
  // What the host types into a field of their own stays on their screen.
  for (const field of withheld) controls.delete(field);
  const blanked = readLines();
  const open = parts.filter((part) => controls.has(part));
  return {
    lines: blanked,
    fields: fieldsOf(open, blanked).fields,
    hasPrivateField: withheld.some(({ value }) => !value),
  };
}

/** A picture that changes, or a clip that plays, is the story moving on. */
export function mediaIn(roots: HTMLElement[]): unknown[] {
  return within(roots, 'img, :is(video, audio):not([loop])').map((element) =>
    element instanceof HTMLMediaElement
      ? Math.floor(element.currentTime)
      : element.getAttribute('src')?.slice(-60),
  );
}
