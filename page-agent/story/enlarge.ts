// Makes a story's text large enough for a television, as far as its layout allows.
import type { FoundOption, Story } from '../adapters/adapter';
import { all } from '../adapters/dom';

/** Text of this share of the window's width is 35 px on a 1080p screen, which can be read from three metres. */
const TEXT_SHARE = 0.018;
const MOST_ZOOM = 3;
/** If a zoom breaks the layout, it is multiplied by this and tried again. */
const STEP = 0.88;
const SLACK_PX = 4;
/** Marks the element that holds the passage. */
const MARK = 'data-enlarged';

/** The ways to enlarge a story whose text is to be `px` high, best first. */
function stylesFor(zoom: number, px: number, isTranscript?: boolean): string[] {
  // A transcript's script computes where to scroll, and zoom would make that wrong. So only the font grows.
  if (isTranscript)
    return [
      `[${MARK}]{max-width:${px * 32}px!important;:is(p,li,a){font-size:${px}px!important;line-height:1.5}}`,
    ];
  // The whole page keeps its proportions. Failing that, the passage grows within its place.
  const ways = [`:root>:not(show-of-hands){zoom:${zoom}}`, `[${MARK}]{zoom:${zoom}}`];
  // Failing both, wide pictures stop growing, unless hotspots depend on their size.
  const narrow = `[${MARK}]:not(:has(map,[style*=absolute])) img{max-width:100%;object-fit:contain}`;
  return [...ways, ...ways.map((way) => way + narrow)];
}

/** The boxes in `parent` that start above `bottom`. A long page below the passage is slow to measure, and is not seen. */
const boxesAbove = (bottom: number, parent: ParentNode): Element[] =>
  [...parent.children].flatMap((box) => {
    const { top, height } = box.getBoundingClientRect();
    return height > 0 && top > bottom ? [] : [box, ...boxesAbove(bottom, box)];
  });

/** The boxes that spill or clip their content, stick out of the window, or lie over the text; and text that is clipped. */
function harmed(text: Element[], zoom: number): Element[] {
  const edge = document.documentElement.getBoundingClientRect().right + 1;
  const end = Math.max(0, text.at(-1)?.getBoundingClientRect().bottom ?? 0);
  return boxesAbove(end + innerHeight, document).flatMap((element) => {
    const { left, top, right, bottom, width, height } = element.getBoundingClientRect();
    if (!height) return [];
    const { position, overflowY } = getComputedStyle(element);
    const clips = /hidden|clip/.test(overflowY);
    // What spills out of a box as high as the window only makes the page scroll.
    const spills = overflowY === 'visible' && height < innerHeight * 0.9;
    const hides = (line: Element): boolean => {
      const box = line.getBoundingClientRect();
      return element.contains(line)
        ? clips && box.bottom > bottom + SLACK_PX
        : position === 'absolute' &&
            box.top < bottom &&
            box.bottom > top &&
            box.left < right &&
            box.right > left;
    };
    const isHarmed =
      left < -1 ||
      right > edge ||
      ((clips || spills) && element.scrollHeight > element.clientHeight + SLACK_PX) ||
      // A box that was made to fill the window would now be higher than it.
      (zoom > 1 && Math.abs(height - innerHeight * zoom) < 2) ||
      // Nor should a sidebar take the story's room.
      (position === 'fixed' && (top < -1 || bottom > innerHeight + 1 || width > innerWidth / 4));
    const hidden = clips || position === 'absolute' ? text.filter(hides) : [];
    return isHarmed ? [element, ...hidden] : hidden;
  });
}

const ancestorsOf = (element?: Element): Element[] =>
  element?.parentElement ? [element.parentElement, ...ancestorsOf(element.parentElement)] : [];

export class Enlarger {
  private readonly sheet = new CSSStyleSheet();
  /** The longest line so far is taken for the story's ordinary text, so that a title page changes nothing. */
  private sample = { length: 0, px: 16 };
  /** The page as it was at the last look. */
  private seen: unknown[] = [];
  private zoom = 1;
  /** Boxes that overflow or overlap even without zoom. They do not count against a zoom. */
  private excused: Element[] = [];

  /** `percent` is of the size for a television. Zero gives the page back as it was written. */
  follow(
    { lines, accumulates }: Pick<Story, 'lines' | 'accumulates'>,
    percent = 0,
    options: FoundOption[] = [],
  ): void {
    const { sheet } = this;
    const root = document.documentElement;
    const prose = lines.map(({ start, text }) => ({ element: start.parentElement ?? root, label: text }));
    const isOrdinary = ({ element }: FoundOption): boolean => !element.closest('h1,h2,h3');
    // A title page may have only a heading or a picture, and then its options are what has to be read.
    const read = prose.some(isOrdinary) ? prose : [...prose, ...options];
    const text = read.map(({ element }) => element);
    const state = [percent, text[0], text.at(-1), text.length, root.offsetWidth, innerHeight];
    if ((percent && !text[0]) || state.every((each, index) => each === this.seen[index])) return;
    this.seen = state;
    for (const { element, label } of read.filter(isOrdinary)) {
      // Zoom leaves a font's size as it was written, but the transcript's style does not.
      if (label.length > this.sample.length && !(accumulates && this.zoom > 1))
        this.sample = { length: label.length, px: parseFloat(getComputedStyle(element).fontSize) };
    }
    const wantedPx = (Math.min(innerWidth, innerHeight * 2) * TEXT_SHARE * percent) / 100;
    const wanted = Math.max(1, Math.min(MOST_ZOOM, wantedPx / this.sample.px));
    const boxes = ancestorsOf(text[0]);
    const holder = wanted > 1 && boxes.find((box) => text.every((line) => box.contains(line)));
    for (const box of [...all(document, `[${MARK}]`), ...boxes]) box.toggleAttribute(MARK, box === holder);
    const fits = (): boolean => harmed(text, this.zoom).every((box) => this.excused.includes(box));
    if (wanted === this.zoom && (wanted === 1 || fits())) return;

    // Trying other sizes would lose the reader's place.
    const places = boxes.map((box) => [box, box.scrollTop] as const);
    document.adoptedStyleSheets = [...document.adoptedStyleSheets.filter((each) => each !== sheet), sheet];
    sheet.replaceSync('');
    this.excused = harmed(text, 1);
    const works = (css: string): boolean => (sheet.replaceSync(css), fits());
    this.zoom = wanted;
    while (this.zoom > 1 && !stylesFor(this.zoom, this.zoom * this.sample.px, accumulates).some(works))
      this.zoom *= STEP;
    if (this.zoom <= 1) sheet.replaceSync('');
    for (const [box, top] of places) if (box.scrollTop !== top) box.scrollTo({ top, behavior: 'instant' });
  }
}
