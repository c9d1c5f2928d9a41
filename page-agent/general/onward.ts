// A story that goes on at a click anywhere, or on its text, or at a key.
import { stock } from '../../ui/words/screen/stock';
import type { FoundOption } from '../adapters/adapter';
import { all } from '../adapters/dom';
import { referrer } from '../dom/referrer';
import { pressKey } from '../story/keys';
import type { Line } from '../story/parts';
import { mediaIn } from '../story/text';
import { pressWithMouse } from './mouse';
import {
  type Point,
  ancestorsOf,
  isCovered,
  isInSight,
  isPictureSized,
  pointIn,
  shareOf,
  stackAt,
} from './sight';
import { ASKS_FOR_CLICK, ASKS_FOR_KEY, SAYS_THE_END } from './vocabulary';

/** A click that has changed nothing in this time did nothing. */
const EFFECT_MS = 2000;
/** Where such a click has worked before, one failure may only mean that the page was busy. */
const TRIES_ONCE_PROVEN = 2;
/** More text than this is a page, and not one line of a dialogue. */
const LONGEST_LINE = 500;

export interface Stage {
  lines: Line[];
  surfaces: HTMLElement[];
  listening: Set<EventTarget>;
  /** Everything else that can be clicked, which a click anywhere must miss. */
  clickables: HTMLElement[];
}

export interface Way {
  option: FoundOption;
  /** True if a click probably advances the story. */
  isLikely: boolean;
  /** The target is a large picture with a pointer cursor, as on a title screen. */
  isPoster?: boolean;
}

/**
 * A click anywhere that was tried: a snapshot of the page before it, and how many clicks in a row met that same
 * snapshot.
 */
interface Try {
  listener: EventTarget;
  look: string;
  text: string;
  at: number;
  times: number;
}

export const holderOf = ({ start }: Line): Element =>
  start instanceof Element ? start : (start.parentElement ?? document.body);

const lookOfPage = (): string =>
  `${document.querySelectorAll('*').length} ${mediaIn([document.body]).join()} ${document.body.innerText}`;

/** Whether the page looks like a visual novel: the line is in a small positioned box, and the page does not scroll. */
function isStaged(line: Line | undefined): boolean {
  if (!line || document.documentElement.scrollHeight > innerHeight * 1.1) return false;
  const holder = holderOf(line);
  return [holder, ...ancestorsOf(holder)].some(
    (box) => /absolute|fixed/.test(getComputedStyle(box).position) && shareOf(box) < 0.45,
  );
}

export class Onward {
  /** The listeners through which a click anywhere has advanced the story. */
  private readonly proven = new Set<EventTarget>();
  /** The last choice was a click anywhere, and it replaced the text. */
  hasMovedOn = false;
  private hasHadOptions = false;
  /** Elements that have contained options. Their listeners may exist only for those. */
  private readonly holders = new WeakSet<EventTarget>();
  private tried: Try | undefined;
  private earlier: Try | undefined;

  get isProven(): boolean {
    return this.proven.size > 0;
  }

  noteOptions(options: FoundOption[]): void {
    this.hasHadOptions ||= options.length > 0;
    for (const holder of options.flatMap(({ element }) => ancestorsOf(element))) this.holders.add(holder);
  }

  /** Call this before anything is chosen, so that an option's effect is not taken for that of an earlier click. */
  turn(): void {
    this.hasMovedOn = false;
    this.earlier = this.tried;
    this.tried = undefined;
  }

  /** A chat goes on by itself, so its layout and its listeners are no sign that it wants a click. */
  find(stage: Stage, isChat: boolean): Way | undefined {
    const text = stage.lines.map((line) => line.text).join('\n');
    const futile = this.wasInVain(text) ? this.tried?.listener : undefined;
    const way = (listener: EventTarget, press: () => void, isLikely: boolean): Way => ({
      option: {
        element: document.body,
        ...stock('continue'),
        role: 'continue',
        unguarded: true,
        act: () => this.attempt(listener, press, text),
      },
      isLikely,
    });
    const key = ASKS_FOR_KEY.exec(text)?.[1];
    const focused = document.activeElement instanceof HTMLElement ? document.activeElement : document.body;
    if (key && futile) return undefined;
    if (key) return way(document, () => pressKey(focused, /space/i.test(key) ? ' ' : 'Enter'), true);
    const spot = this.spotIn(stage);
    // A title screen may take clicks only once it has loaded, and so not have been tried yet.
    if (!spot || futile === (spot.listener ?? document)) return undefined;
    const { target, point, listener } = spot;
    const isProven = this.proven.has(listener ?? document);
    if (!isProven && SAYS_THE_END.test(text) && !ASKS_FOR_CLICK.test(text)) return undefined;
    const hasPointer = getComputedStyle(target).cursor === 'pointer';
    const seemsToListen =
      (stage.lines.length === 0 && target.localName === 'img') ||
      (listener ? !this.holders.has(listener) : !this.hasHadOptions && !referrer()) ||
      (text.length < LONGEST_LINE && isStaged(stage.lines.at(-1)));
    const isLikely = isProven || ASKS_FOR_CLICK.test(text) || hasPointer || (seemsToListen && !isChat);
    const isPoster =
      listener !== undefined && !this.holders.has(listener) && !listener.textContent.trim() && hasPointer;
    return { ...way(listener ?? document, () => pressWithMouse(target, point), isLikely), isPoster };
  }

  private attempt(listener: EventTarget, press: () => void, text: string): void {
    const look = lookOfPage();
    this.tried = {
      listener,
      look,
      text,
      at: performance.now(),
      times: this.earlier?.look === look && this.earlier.listener === listener ? this.earlier.times + 1 : 1,
    };
    press();
  }

  private wasInVain(text: string): boolean {
    const { tried } = this;
    if (!tried) return false;
    const isOver = performance.now() - tried.at > EFFECT_MS;
    if (text !== tried.text) {
      if (!isOver) this.proven.add(tried.listener);
      this.hasMovedOn = !isOver && !text.startsWith(tried.text);
      this.tried = undefined;
      return false;
    }
    return (
      isOver &&
      tried.times >= (this.proven.has(tried.listener) ? TRIES_ONCE_PROVEN : 1) &&
      lookOfPage() === tried.look
    );
  }

  /** Where a reader would click: on a picture, on the text, or else on whatever is large and takes clicks. */
  private spotIn({
    lines,
    surfaces,
    listening,
    clickables,
  }: Stage): { target: Element; point: Point; listener: Element | undefined } | undefined {
    const last = lines.at(-1);
    const places = [
      // A page that listens everywhere may want the click on its picture, and otherwise takes it there as well.
      ...all(document, 'img')
        .filter((each) => isPictureSized(each) && isInSight(each) && !isCovered(each))
        .slice(-1),
      ...(last ? [holderOf(last)] : []),
      ...surfaces.toSorted((a, b) => shareOf(b) - shareOf(a)),
    ];
    const spots = [...places, undefined].flatMap((place) => {
      const point = place ? pointIn(place) : { x: innerWidth / 2, y: innerHeight / 2 };
      const target = stackAt(point)[0] ?? place;
      const isTaken = clickables.some((each) => each.contains(target ?? null));
      // Nobody can tell what a click on a drawing would choose.
      if (!target || isTaken || target.matches(last ? 'video, iframe' : 'video, iframe, canvas')) return [];
      const takesClicks = (each: Element): boolean =>
        listening.has(each) || surfaces.some((one) => one === each);
      return { target, point, listener: [target, ...ancestorsOf(target)].find(takesClicks) };
    });
    const isAnywhere = [window, document, document.documentElement, document.body].some((each) =>
      listening.has(each),
    );
    return (
      spots.find(({ listener }) => listener && !this.holders.has(listener)) ??
      spots.find(({ listener }) => listener ?? isAnywhere)
    );
  }
}
