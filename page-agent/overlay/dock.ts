// Over a text story, the overlay is a narrow column that keeps clear of the text and the controls.
import { STORY_FRAME } from '../../ui/browser/story-frame';
import { PageStyle } from './page-style';

const EDGE_PX = 10;
/** Text does not touch the column's sides. */
const GAP_PX = 8;
const STEP_PX = 32;
/** The gap between two placings: `least` after a change, and `most` with none, because new text can appear unannounced. */
const PLACING_MS = { least: 200, most: 1500 };
const CONTROLS =
  'a, button, input, select, textarea, summary, tw-link, tw-icon, [role="button"], [role="link"], [onclick]';

/** The column's width, as layer.css and dock.css make it, with its margins. */
const COLUMN_WIDTH = `calc(16 * max(14px, min(1.2vw, 2.2vh)) + ${2 * EDGE_PX + 1}px)`;

const HOME = { onLeft: false, top: EDGE_PX };

type Box = Pick<DOMRect, 'left' | 'top' | 'right' | 'bottom'>;

const overlap = (a: Box, b: Box): number =>
  Math.max(0, Math.min(a.right, b.right) - Math.max(a.left, b.left)) *
  Math.max(0, Math.min(a.bottom, b.bottom) - Math.max(a.top, b.top));

/** Where the window shows text or a control. Another site's frame cannot be seen into, and counts whole. */
function occupied(page: Document, x = 0, y = 0): Box[] {
  const boxes: Box[] = [];
  const range = page.createRange();
  const add = ({ left, top, right, bottom }: Box): number =>
    boxes.push({ left: left + x, top: top + y, right: right + x, bottom: bottom + y });

  function visit(element: Element): void {
    const box = element.getBoundingClientRect();
    const isOutOfSight = box.bottom + y < 0 || box.top + y > innerHeight;
    if (box.height > 0 && isOutOfSight && element.scrollHeight <= box.height + STEP_PX) return;
    if (element.matches('script, style, tw-storydata, [hidden]')) return;
    const isShown = element.checkVisibility({ checkVisibilityCSS: true });
    if (isShown && element.localName === 'iframe') {
      const inner = (element as HTMLIFrameElement).contentDocument;
      return void (inner ? boxes.push(...occupied(inner, box.left + x, box.top + y)) : add(box));
    }
    // A control this tall is a click-anywhere backdrop, which the column may cover.
    if (isShown && box.height < innerHeight / 2 && element.matches(CONTROLS)) add(box);
    for (const child of element.childNodes) {
      if (child.nodeType === Node.ELEMENT_NODE) visit(child as Element);
      if (child.nodeType !== Node.TEXT_NODE || !isShown || !child.nodeValue?.trim()) continue;
      range.selectNode(child);
      for (const line of range.getClientRects()) add(line);
    }
  }

  visit(page.documentElement);
  return boxes;
}

export class Dock {
  private life: AbortController | undefined;
  private timer: ReturnType<typeof setTimeout> | undefined;
  private dueAt = Infinity;
  private at = HOME;
  /** Narrows the page, once there has been no free place. It stays, so that the text does not jump about. */
  private readonly gutter = new PageStyle();
  private gutterPx: number | undefined;
  private readonly reserved = new PageStyle();

  constructor(private readonly column: HTMLElement) {}

  /**
   * Resizing a frame aborts a view transition in it, and Chapbook shows that as an error. So a dropped story's frame
   * has its gutter before it loads, and keeps it. When the column needs more room, the frame is scaled instead.
   */
  reserve(wanted: boolean): void {
    if (wanted) this.reserved.set(`html:has(${STORY_FRAME}) { width: calc(100% - ${COLUMN_WIDTH}) }`);
    else if (!document.querySelector(STORY_FRAME)) this.reserved.set();
  }

  /** Call this after every change to the column. */
  keep(): void {
    if (!this.life) {
      this.life = new AbortController();
      const options = { capture: true, passive: true, signal: this.life.signal };
      for (const type of ['scroll', 'resize'])
        addEventListener(type, () => this.placeIn(PLACING_MS.least), options);
      return this.place();
    }
    this.placeIn(PLACING_MS.least);
  }

  release(): void {
    if (!this.life) return;
    this.life.abort();
    clearTimeout(this.timer);
    this.column.removeAttribute('style');
    this.column.classList.remove('crowded');
    this.dropGutter();
    this.life = undefined;
    this.dueAt = Infinity;
  }

  private placeIn(ms: number): void {
    if (performance.now() + ms >= this.dueAt) return;
    this.dueAt = performance.now() + ms;
    clearTimeout(this.timer);
    this.timer = setTimeout(() => this.place(), ms);
  }

  private place(): void {
    const { column } = this;
    this.dueAt = Infinity;
    column.classList.remove('crowded');
    if (column.offsetHeight === 0) return;
    this.placeIn(PLACING_MS.most);
    const px = column.offsetWidth + 2 * EDGE_PX;
    if (this.gutterPx !== px) this.dropGutter();
    const boxes = occupied(document);
    if (this.moveClearOf(boxes)) return;
    if (this.gutterPx === undefined) {
      this.makeGutter(px);
      return this.placeIn(PLACING_MS.least);
    }
    // There is still no room, so the tally is hidden. The phones show it too.
    column.classList.add('crowded');
    this.moveClearOf(boxes);
  }

  /** Moves the column to where it covers least, preferring its corner and then its present place. True if it covers nothing. */
  private moveClearOf(boxes: Box[]): boolean {
    const { offsetWidth: width, offsetHeight: height, style } = this.column;
    const room = this.column.parentElement?.clientWidth ?? innerWidth;
    const tops: number[] = [];
    for (let top = EDGE_PX; top === EDGE_PX || top + height < innerHeight; top += STEP_PX) tops.push(top);
    const stay = this.at.top + height < innerHeight ? [this.at] : [];
    const places = [
      HOME,
      ...stay,
      ...[false, true].flatMap((onLeft) => tops.map((top) => ({ onLeft, top }))),
    ];
    let least = Infinity;
    for (const place of places) {
      const left = place.onLeft ? EDGE_PX : room - width - EDGE_PX;
      const column = {
        left: left - GAP_PX,
        top: place.top,
        right: left + width + GAP_PX,
        bottom: place.top + height,
      };
      const covered = boxes.reduce((sum, box) => sum + overlap(box, column), 0);
      if (covered >= least) continue;
      least = covered;
      this.at = place;
      // Anchored to the nearer edge, so that it stays in the window when it grows wider.
      style.inset = `${place.top}px ${place.onLeft ? `auto auto ${EDGE_PX}px` : `${EDGE_PX}px auto auto`}`;
      if (covered === 0) break;
    }
    return least === 0;
  }

  private makeGutter(px: number): void {
    this.gutterPx = px;
    const frame = document.querySelector<HTMLElement>(STORY_FRAME);
    if (frame) {
      const scale = Math.min(1, (innerWidth - px) / frame.offsetWidth);
      return this.gutter.set(`${STORY_FRAME} { scale: ${scale}; transform-origin: 0 0 }`);
    }
    this.gutter.set(
      `html { width: calc(100% - ${px}px) !important; min-width: 0 !important } :where(body) { max-width: 100% }
       iframe { max-width: calc(100vw - ${px}px) !important }`,
    );
    dispatchEvent(new Event('resize'));
  }

  private dropGutter(): void {
    if (this.gutterPx === undefined) return;
    this.gutterPx = undefined;
    this.gutter.set();
    dispatchEvent(new Event('resize'));
  }
}
