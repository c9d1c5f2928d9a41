// Moving about a map that is larger than its frame.
import type { Ref } from 'vue';
import type { Box } from '../../stories/map/layout';

const DIRECTIONS: Record<string, [x: number, y: number]> = {
  ArrowLeft: [-1, 0],
  ArrowRight: [1, 0],
  ArrowUp: [0, -1],
  ArrowDown: [0, 1],
};
/** A press that moves less than this is a click. */
const DRAG_PX = 6;

export const isArrow = (key: string): boolean => Object.hasOwn(DIRECTIONS, key);

/** The index of the nearest box in an arrow key's direction; -1 if there is none. */
export function boxTowards(boxes: Box[], from: number, key: string): number {
  const [dx = 0, dy = 0] = DIRECTIONS[key] ?? [];
  const origin = boxes[from];
  if (!origin) return -1;
  const costs = boxes.map(({ x, y, width, height }) => {
    const right = x + width / 2 - origin.x - origin.width / 2;
    const down = y + height / 2 - origin.y - origin.height / 2;
    const ahead = right * dx + down * dy;
    // Rows are close and boxes wide, so a step sideways weighs less than one up or down.
    return ahead < 1 ? Infinity : Math.abs(right) + 4 * Math.abs(down);
  });
  const least = Math.min(...costs);
  return least === Infinity ? -1 : costs.indexOf(least);
}

export const prefersStillness = (): boolean => matchMedia('(prefers-reduced-motion: reduce)').matches;

/** The part of a frame that no panel covers, which is the part inside its padding. */
export function clearArea(frame: HTMLElement): Box {
  const { paddingLeft, paddingRight, paddingTop, paddingBottom } = getComputedStyle(frame);
  const [left, top] = [parseFloat(paddingLeft), parseFloat(paddingTop)];
  const { x, y, width, height } = frame.getBoundingClientRect();
  return {
    x: x + left,
    y: y + top,
    width: width - left - parseFloat(paddingRight),
    height: height - top - parseFloat(paddingBottom),
  };
}

/** Not scrollIntoView, which would scroll the screen around the frame as well. */
export function bringToMiddle(frame: HTMLElement, element: HTMLElement, glides: boolean): void {
  const [area, own] = [clearArea(frame), element.getBoundingClientRect()];
  frame.scrollBy({
    left: own.x + own.width / 2 - area.x - area.width / 2,
    top: own.y + own.height / 2 - area.y - area.height / 2,
    behavior: glides && !prefersStillness() ? 'smooth' : 'instant',
  });
}

type Dragging = Record<'pointerdown' | 'pointermove' | 'clickCapture', (event: PointerEvent) => void>;

/** Listeners that let a mouse drag what a scrolling element shows. Touch and the wheel scroll it by themselves. */
export function useDragging(element: Readonly<Ref<HTMLElement | null>>): Dragging {
  let moved = 0;
  return {
    pointerdown: (): void => void (moved = 0),
    pointermove({ pointerType, buttons, movementX, movementY }: PointerEvent): void {
      if (pointerType !== 'mouse' || buttons !== 1) return;
      moved += Math.hypot(movementX, movementY);
      element.value?.scrollBy(-movementX, -movementY);
    },
    /** The click that ends a drag is not meant for the card under it. */
    clickCapture(event: MouseEvent): void {
      if (event.detail > 0 && moved > DRAG_PX) event.stopPropagation();
    },
  };
}
