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

function firstBoxOf(element: Element): DOMRect | undefined {
  const child = element.firstElementChild;
  return (
    [...element.getClientRects()].find((box) => box.width * box.height > 0) ??
    (child ? firstBoxOf(child) : undefined)
  );
}

/** Anything that is narrower or lower than this may be a button's face. */
const PICTURE_PX = 90;

export function isPictureSized(element: Element): boolean {
  const { width, height } = (element.querySelector('img') ?? element).getBoundingClientRect();
  return Math.min(width, height) >= PICTURE_PX * (element.currentCSSZoom ?? 1);
}

/** A point `along` the element's first line. An element with no size of its own borrows that of something in it. */
export function pointIn(element: Element, along = 0.5): Point {
  const { left, top, width, height } = firstBoxOf(element) ?? new DOMRect(-1, -1);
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

/** A clipping box that is less tall than this is a collapsed list. */
const FOLDED_PX = 48;

const clips = (box: Element): boolean => /hidden|clip/.test(getComputedStyle(box).overflow);

const scrolls = (box: Element): boolean =>
  box.scrollHeight > box.clientHeight && /auto|scroll/.test(getComputedStyle(box).overflowY);

/** How far `box` can be scrolled up from where it is. A reversed column counts `scrollTop` from its bottom. */
function hiddenAbove(box: Element): number {
  const isReversed = getComputedStyle(box).flexDirection === 'column-reverse';
  return (box.scrollTop + (isReversed ? box.scrollHeight - box.clientHeight : 0)) * (box.currentCSSZoom ?? 1);
}

/** Whether a point lies above the top or left of the page, where no scrolling can bring it into the window. */
function isBeforeStart(element: Element, { x, y }: Point): boolean {
  let lowestY = y;
  for (const box of [element, ...ancestorsOf(element), document.body]) {
    if (box !== element && box !== document.scrollingElement) lowestY += hiddenAbove(box);
    if (box !== element && scrolls(box) && lowestY < box.getBoundingClientRect().top) return true;
    if (getComputedStyle(box).position === 'fixed') return x < 0 || lowestY < 0;
  }
  return x < -scrollX || lowestY < -scrollY;
}

/**
 * Whether `panel` has been moved out of the span from `top` to `bottom`, with the point at `y`. A handle may still
 * show.
 */
function isParked(panel: DOMRect, y: number, top: number, bottom: number): boolean {
  const shown = Math.min(panel.bottom, bottom) - Math.max(panel.top, top);
  // A panel that is higher than the span is the content of a scroller that a script works.
  const isMostlyOut = panel.height < bottom - top && shown < panel.height / 2 && (y < top || y > bottom);
  return panel.height > 0 && (shown <= 1 || isMostlyOut);
}

/** Whether it lies outside a box that cuts it off and cannot be scrolled: a closed drawer, another slide. */
function isCutOff(element: Element, { x, y }: Point): boolean {
  // Text that merely runs past its box may be scrolled by a script. Only positioned panels count as put away.
  const panels: DOMRect[] = [];
  const isOutside = (top: number, bottom: number): boolean =>
    panels.some((panel) => isParked(panel, y, top, bottom));
  for (const box of [element, ...ancestorsOf(element)]) {
    const rect = box.getBoundingClientRect();
    const { left, right, top, bottom, height } = rect;
    const { position } = getComputedStyle(box);
    if (box !== element && scrolls(box)) return height < 2 || (position === 'fixed' && isOffScreen(rect, y));
    const isFolded = height < 2 || (height < FOLDED_PX && (y < top || y > bottom));
    if (box !== element && clips(box) && (x < left || x > right || isFolded || isOutside(top, bottom)))
      return true;
    if (position === 'fixed') return isOffScreen(rect, y);
    if (position === 'absolute') panels.push(rect);
  }
  return (
    [document.body, document.documentElement].some(clips) && (x > innerWidth || isOutside(0, innerHeight))
  );
}

const isOffScreen = (panel: DOMRect, y: number): boolean =>
  panel.left >= innerWidth ||
  panel.right <= 0 ||
  panel.top >= innerHeight ||
  isParked(panel, y, 0, innerHeight);

/** Whether it is drawn, somewhere that the screen shows or can be scrolled to. */
export function isInSight(element: Element): boolean {
  if (!isVisible(element)) return false;
  if (element.localName === 'area') return true;
  const { width, height } = element.getBoundingClientRect();
  const isSpeck = width <= 1 && height <= 1 && getComputedStyle(element).overflow !== 'visible';
  const point = pointIn(element);
  return !isSpeck && point.x !== -1 && !isBeforeStart(element, point) && !isCutOff(element, point);
}

/** Whether `cover` is part of a fixed bar. What is under it can be scrolled into view. */
const isBar = (cover: Element): boolean =>
  [cover, ...ancestorsOf(cover)].some(
    (each) => isPinned(each) && each.getBoundingClientRect().height < innerHeight / 4,
  );

/**
 * The elements that cover `element` at a point. If the point is outside the window, only a fixed full-window layer
 * counts.
 */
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
