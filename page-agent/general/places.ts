// Where an option stands: in which list, and whether with the story's text or apart from it.
import type { FoundOption } from '../adapters/adapter';
import type { Line } from '../story/parts';
import { holderOf } from './onward';
import { follows } from './sections';
import { ancestorsOf, isAtSide } from './sight';

/** This share of the window's height, at its top and at its bottom, is its edge. */
const EDGE_SHARE = 0.15;

export interface Place {
  option: FoundOption;
  /** The same for an option that is drawn again where it was. */
  key: string;
  list: Element;
  /** The same for the options of one list, also when that is drawn again. */
  listKey: string;
  isInText: boolean;
  /** At the window's edge, or above the text. */
  isApart: boolean;
}

const isPositioned = (element: Element): boolean => /absolute|fixed/.test(getComputedStyle(element).position);

/** The element that holds an option and its fellows. A wrapper of its own, such as an `li`, is passed over. */
const listOf = (element: Element): Element =>
  ancestorsOf(element).find(
    (box) => box.childElementCount > 1 || box.id || (isPositioned(box) && box.localName !== 'li'),
  ) ?? document.body;

const pathOf = (element: Element): string =>
  [element, ...ancestorsOf(element)]
    .map(({ localName, id, classList }) => `${localName}#${id}.${classList[0] ?? ''}`)
    .join();

export const keyOf = ({ element, label, image }: FoundOption): string =>
  `${pathOf(listOf(element))} ${label || image}`;

/** In a sentence, or in a paragraph of its own among the story's. */
function isInText(element: Element, list: Element, lines: Line[]): boolean {
  if (lines.some(({ controls }) => controls.includes(element))) return element.localName !== 'button';
  const passage = list.matches('ul, ol') ? list.parentElement : list;
  return (
    passage !== document.body &&
    element.matches(':is(p, li) :not(button)') &&
    lines.some((line) => holderOf(line).parentElement === passage)
  );
}

function isApart(element: Element, lines: Line[]): boolean {
  const last = lines.at(-1);
  const ownBoxes = [element, ...ancestorsOf(element)].filter((box) => !last || !box.contains(last.start));
  if (!ownBoxes.some(isPositioned)) return last !== undefined && follows(last.start, element);
  const { top, bottom } = element.getBoundingClientRect();
  return bottom < innerHeight * EDGE_SHARE || top > innerHeight * (1 - EDGE_SHARE) || isAtSide(element);
}

export function placeOf(option: FoundOption, lines: Line[]): Place {
  const { element } = option;
  const list = listOf(element);
  return {
    option,
    key: keyOf(option),
    list,
    listKey: `${pathOf(list)} ${element.localName} ${isPositioned(element)}`,
    isInText: isInText(element, list, lines),
    isApart: isApart(element, lines),
  };
}

export const shareList = (a: Place, b: Place): boolean => a.list === b.list && a.listKey === b.listKey;
