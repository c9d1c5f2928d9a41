// What a person at the screen could really see and reach, which the markup alone does not tell.
import { isVisible } from '../adapters/dom';

export interface Point {
  x: number;
  y: number;
}

/** The share of the window that an element's box would fill. */
export function shareOf(element: Element): number {
  const { width, height } = element.getBoundingClientRect();
  return (Math.min(width, innerWidth) * Math.min(height, innerHeight)) / (innerWidth * innerHeight);
}

/** Whether it keeps to the left or the right third of the window. */
export function isAtSide(element: Element): boolean {
  const { left, right } = element.getBoundingClientRect();
  return right < innerWidth / 3 || left > (2 * document.documentElement.offsetWidth) / 3;
}

/** A point `along` the element's first line. An element with no size of its own lends it from its first child. */
export function pointIn(element: Element, along = 0.5): Point {
  const boxes = [...element.getClientRects(), ...(element.firstElementChild?.getClientRects() ?? [])];
  const { left, top, width, height } = boxes.find((box) => box.width * box.height > 0) ?? new DOMRect(-1, -1);
  return { x: left + width * along, y: top + height / 2 };
}

/** The page's elements at a point, the uppermost first. */
export const stackAt = ({ x, y }: Point): Element[] =>
  document.elementsFromPoint(x, y).filter(({ localName }) => localName !== 'show-of-hands');

export function ancestorsOf(element: Element): HTMLElement[] {
  const parent = element.parentElement;
  return parent && parent !== document.body && parent !== document.documentElement
    ? [parent, ...ancestorsOf(parent)]
    : [];
}

const isPinned = (element: Element): boolean => /fixed|sticky/.test(getComputedStyle(element).position);

/** A lower box that hides the rest of what it holds is a folded list. */
const FOLDED_PX = 48;

const clips = (box: Element): boolean => /hidden|clip/.test(getComputedStyle(box).overflow);

/** Whether it lies outside a box that cuts it off and cannot be scrolled: a closed drawer, another slide. */
function isCutOff(element: Element, { x, y }: Point): boolean {
  if (x < -scrollX || y < -scrollY - document.body.scrollTop) return !ancestorsOf(element).some(scrolls);
  // Text that merely runs past its box may be scrolled by a script. A panel that was placed outside has been put away.
  const panels: DOMRect[] = [];
  const isOutside = (top: number, bottom: number): boolean =>
    panels.some((panel) => panel.height > 0 && (panel.top >= bottom - 1 || panel.bottom <= top + 1));
  for (const box of [element, ...ancestorsOf(element)]) {
    const rect = box.getBoundingClientRect();
    const { left, right, top, bottom, height } = rect;
    const { position } = getComputedStyle(box);
    if (box !== element && scrolls(box)) return height < 2;
    const isFolded = height < 2 || (height < FOLDED_PX && (y < top || y > bottom));
    if (box !== element && clips(box) && (x < left || x > right || isFolded || isOutside(top, bottom)))
      return true;
    if (position === 'fixed') return left >= innerWidth || top >= innerHeight || right <= 0 || bottom <= 0;
    if (position === 'absolute') panels.push(rect);
  }
  return (
    [document.body, document.documentElement].some(clips) && (x > innerWidth || isOutside(0, innerHeight))
  );
}

const scrolls = (box: Element): boolean =>
  box.scrollHeight > box.clientHeight && /auto|scroll/.test(getComputedStyle(box).overflowY);

/** Whether it is drawn, somewhere that the screen shows or can be scrolled to. */
export function isInSight(element: Element): boolean {
  if (!isVisible(element)) return false;
  if (element.localName === 'area') return true;
  const { width, height } = element.getBoundingClientRect();
  const isSpeck = width <= 1 && height <= 1 && getComputedStyle(element).overflow !== 'visible';
  const point = pointIn(element);
  return !isSpeck && point.x !== -1 && !isCutOff(element, point);
}

/** A bar along the window's edge, from under which the page can be scrolled. */
const isBar = (cover: Element): boolean =>
  [cover, ...ancestorsOf(cover)].some(
    (each) => isPinned(each) && each.getBoundingClientRect().height < innerHeight / 4,
  );

/** What lies over `element` at a point. Outside the window, only a layer that is pinned over the whole of it does. */
function coversAt(element: Element, point: Point): Element[] {
  const isInWindow = point.y >= 0 && point.y < innerHeight;
  const stack = stackAt(isInWindow ? point : { x: innerWidth / 2, y: innerHeight / 2 });
  const depth = stack.findIndex((each) =>
    isInWindow ? element.contains(each) : each.contains(element) && each !== document.documentElement,
  );
  const above = stack.slice(0, Math.max(0, depth)).filter((each) => !each.contains(element));
  if (isInWindow) return above.filter((cover) => !isBar(cover));
  return stack[depth] === document.body
    ? []
    : above.filter((cover) => isPinned(cover) && shareOf(cover) > 0.8);
}

/** Whether a click would land on something else, as it does behind a title screen or a home-made dialog. */
export const isCovered = (element: Element): boolean =>
  [0.5, 0.15, 0.85].every((along) => coversAt(element, pointIn(element, along)).length > 0);

function isOpaque(cover: Element): boolean {
  const { backgroundColor, opacity } = getComputedStyle(cover);
  const alpha = Number(/^rgba\(.*, ([\d.]+)\)$/.exec(backgroundColor)?.[1] ?? 1);
  return alpha * Number(opacity) >= 0.5 && isVisible(cover) && shareOf(cover) > 0.15;
}

/** Whether text cannot be read for what lies over it. A clear layer that only takes the clicks hides nothing. */
export const isHidden = (element: Element): boolean => coversAt(element, pointIn(element)).some(isOpaque);
