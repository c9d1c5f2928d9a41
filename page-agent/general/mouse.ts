// Clicks as a mouse does, because nobody knows which of its events a home-made story listens for.
import { click } from '../dom/click';
import { type Point, pointIn, stackAt } from './sight';

const EVENTS = ['pointerover', 'mouseover', 'pointerdown', 'mousedown', 'pointerup', 'mouseup', 'click'];

/** Sends a mouse's events to the topmost part of `element` at `point`. They bubble from there. */
export function pressWithMouse(element: Element, point: Point = pointIn(element)): void {
  const target = stackAt(point).find((each) => element.contains(each)) ?? element;
  const link = target.closest('a');
  for (const type of EVENTS) {
    if (!target.isConnected) return;
    if (type === 'click' && link?.protocol === 'javascript:') return click(link);
    const details = {
      bubbles: true,
      cancelable: true,
      composed: true,
      view: window,
      clientX: point.x,
      clientY: point.y,
      detail: 1,
      buttons: Number(type.endsWith('down')),
    };
    target.dispatchEvent(
      type.startsWith('pointer')
        ? new PointerEvent(type, { ...details, pointerType: 'mouse', isPrimary: true })
        : new MouseEvent(type, details),
    );
  }
}
