// Moves the screen through a passage that is longer than it, since nobody on the sofa has a mouse.
import type { Line } from './parts';

/** A page is this share of the window, so that the last lines are seen again. */
const PAGE = 0.8;
const MARGIN_PX = 40;
/** A story's own scrolling, and its fades, come first. */
const SETTLE_MS = 450;

const elementAt = (node: Node): Element | null => (node instanceof Element ? node : node.parentElement);

/** The nearest box around `from` that scrolls, in this document or one of the same site around it. */
function scrollerOf(from: Element | null): Element | undefined {
  for (let box = from; box; box = box.parentElement ?? box.ownerDocument.defaultView?.frameElement ?? null) {
    const { scrollingElement, documentElement } = box.ownerDocument;
    if (box.scrollHeight <= box.clientHeight + MARGIN_PX / 4) continue;
    const scrolls = box === scrollingElement || /auto|scroll/.test(getComputedStyle(box).overflowY);
    // The body's overflow is the window's, unless the root has one of its own.
    const isWindows = box.localName === 'body' && getComputedStyle(documentElement).overflowY === 'visible';
    if (scrolls) return isWindows ? (scrollingElement ?? box) : box;
  }
  return undefined;
}

/** How far below the top of what `scroller` shows a node starts and ends. */
function spanOf(node: Node, scroller: Element): { top: number; bottom: number } {
  const range = new Range();
  range.selectNode(node);
  const { top, bottom } = range.getBoundingClientRect();
  const isWindow = scroller === scroller.ownerDocument.scrollingElement;
  const frame = scroller.ownerDocument === document ? 0 : (frameElement?.getBoundingClientRect().top ?? 0);
  const shift = frame - (isWindow ? 0 : scroller.getBoundingClientRect().top);
  // A scroller in an enlarged page measures itself in its own, larger pixels.
  const zoom = scroller.currentCSSZoom || 1;
  return { top: (top + shift) / zoom, bottom: (bottom + shift) / zoom };
}

function move(scroller: Element, top: number): void {
  const still = matchMedia('(prefers-reduced-motion: reduce)').matches;
  scroller.scrollBy({ top, behavior: still ? 'instant' : 'smooth' });
}

export class Scroll {
  private lines: Line[] = [];
  /** The passage's last line and last control. */
  private ends: Element[] = [];
  private scroller: Element | undefined;
  private fresh: Node | undefined;
  private timer: ReturnType<typeof setTimeout> | undefined;

  /** Call this on every look. New text is scrolled into view only if `active`. */
  follow(lines: Line[], lastControl: Element | undefined, active: boolean): void {
    // A clock or a score that ticks is not new text.
    const isSameShape = lines.length === this.lines.length;
    const wording = ({ text }: Line): string => (isSameShape ? text.replace(/\d+/g, '') : text);
    const known = new Set(this.lines.map(wording));
    const fresh = lines.find((line) => !known.has(wording(line)))?.start;
    const lastLine = lines.at(-1);
    this.lines = lines;
    this.ends = [(lastLine && elementAt(lastLine.start)) ?? [], lastControl ?? []].flat();
    this.scroller = scrollerOf(lines[0] ? elementAt(lines[0].start) : (lastControl ?? null));
    if (!fresh || !active) return;
    if (!this.fresh?.isConnected) this.fresh = fresh;
    this.timer ??= setTimeout(() => this.bringIntoView(), SETTLE_MS);
  }

  /** Whether some of the passage is above or below what the screen shows. */
  get more(): { up: boolean; down: boolean } | undefined {
    const { scroller, lines, ends } = this;
    const first = lines[0]?.start ?? ends[0];
    if (!scroller || !first?.isConnected) return undefined;
    const { scrollTop, scrollHeight, clientHeight } = scroller;
    const up = scrollTop > 1 && spanOf(first, scroller).top < 0;
    const down = scrollTop + clientHeight < scrollHeight - 1 && this.hiddenBelow(scroller) > 1;
    return up || down ? { up, down } : undefined;
  }

  page(down: boolean): void {
    if (this.scroller) move(this.scroller, this.scroller.clientHeight * PAGE * (down ? 1 : -1));
  }

  private hiddenBelow(scroller: Element): number {
    const bottoms = this.ends.filter((end) => end.isConnected).map((end) => spanOf(end, scroller).bottom);
    return Math.max(...bottoms) - scroller.clientHeight;
  }

  /** Shows as much of what is new as fits, from its start. */
  private bringIntoView(): void {
    const { scroller, fresh } = this;
    this.timer = this.fresh = undefined;
    if (!scroller || !fresh?.isConnected) return;
    const { top } = spanOf(fresh, scroller);
    const hidden = this.hiddenBelow(scroller);
    if (top < 0) move(scroller, top - MARGIN_PX);
    // The start of a passage that is in sight stays put, with the picture or title above it.
    else if (hidden > 0 && (fresh !== this.lines[0]?.start || top > scroller.clientHeight / 2))
      move(scroller, Math.max(0, Math.min(top - MARGIN_PX, hidden + MARGIN_PX)));
  }
}
