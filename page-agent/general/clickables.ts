// Everything on a page that a reader could click, each thing once.
import { MAX_LABEL } from '../../shared/limits';
import { all } from '../adapters/dom';
import { isSelector } from '../dom/selector';
import { CONTROLS, isClickable } from '../story/ways';
import { ancestorsOf, isCovered, isInSight, shareOf } from './sight';
import { NAMED, namesOf } from './vocabulary';

const NATIVE = 'a[href], area[href], button, input, summary';
const NEVER =
  'html, body, form, label, select, textarea, video, audio, canvas, iframe, details[open] > summary, input';
/** An element that fills more of the window than this is a surface, not an option. */
const LARGEST_SHARE = 0.2;

export interface Clickables {
  options: HTMLElement[];
  /** Large or wordy things that take a click: a stage, a text box. */
  surfaces: HTMLElement[];
}

/** Elements that have contained clickable things. Such a container does not become an option when it is emptied. */
const formerHolders = new WeakSet<Element>();
let hover = { sheets: -1, selector: '' };

function rulesOf(holder: CSSStyleSheet | CSSGroupingRule): CSSRule[] {
  try {
    return [...holder.cssRules].flatMap((rule) => (rule instanceof CSSMediaRule ? rulesOf(rule) : rule));
  } catch {
    // Another site's style sheet cannot be read.
    return [];
  }
}

/** A selector for the elements that have `cursor: pointer` only under `:hover`. */
function pointedOnHover(): string {
  const sheets = [...document.styleSheets];
  if (hover.sheets === sheets.length) return hover.selector;
  const selectors = sheets
    .flatMap(rulesOf)
    .filter((rule) => rule instanceof CSSStyleRule)
    .filter(({ selectorText, style }) => style.cursor === 'pointer' && selectorText.includes(':hover'))
    .map(({ selectorText }) => selectorText.replaceAll(':hover', ''))
    .filter(isSelector);
  hover = { sheets: sheets.length, selector: selectors.join() };
  return hover.selector;
}

/** The outermost elements with `cursor: pointer`. For a list, its items count too. */
function pointedIn(element: Element, isInherited: boolean, found: Element[] = []): Element[] {
  const { display, cursor } = getComputedStyle(element);
  if (display === 'none') return found;
  const points = cursor === 'pointer';
  if (points && !isInherited) found.push(element, ...(element.matches('ul, ol') ? element.children : []));
  for (const child of element.children) pointedIn(child, points, found);
  return found;
}

/**
 * Whether two elements look like items of one list: near each other, with the same tag and first class. For
 * siblings, any shared class will do.
 */
export function areKin(a: Element, b: Element): boolean {
  const [above, others] = [ancestorsOf(a), ancestorsOf(b)];
  const isNear =
    a.parentElement === b.parentElement ||
    (above[1] === others[1] && above[0]?.localName === others[0]?.localName);
  const areAlike =
    a.classList[0] === b.classList[0] ||
    (a.parentElement === b.parentElement && [...a.classList].some((name) => b.classList.contains(name)));
  return a !== b && isNear && a.localName === b.localName && areAlike;
}

/** Options whose clicks are handled by an ancestor. Only their classes or data attributes mark them. */
function delegatedIn(root: HTMLElement, listening: Set<EventTarget>): HTMLElement[] {
  const marked = 'a:not([href], [name]), [data-goto], [data-next], [data-choice], [data-scene]:not(:has(p))';
  const named = all(root, ':is([class*="choice" i], [class*="option" i], [class*="answer" i]) > *').filter(
    (element) =>
      (element.localName === 'li' || NAMED.option.test(namesOf(element))) &&
      [element.previousElementSibling, element.nextElementSibling].some(
        (other) => other && areKin(element, other),
      ),
  );
  return [...all(root, marked), ...named].filter(
    (element) =>
      !element.querySelector(CONTROLS) &&
      ancestorsOf(element)
        .slice(0, 3)
        .some((each) => listening.has(each)),
  );
}

/** A link that has been used is often left in place, marked or restyled so that it looks like text. */
const isSpent = (element: HTMLElement): boolean =>
  element.hasAttribute('disabled') ||
  NAMED.spent.test(namesOf(element)) ||
  getComputedStyle(element).cursor === 'not-allowed';

/** A pane of text. It listens for clicks only to focus its field or turn its page, so it is no option. */
const isPane = (element: HTMLElement): boolean =>
  element.querySelector('input[type="text"], input:not([type]), textarea') !== null ||
  (shareOf(element) > LARGEST_SHARE && element.textContent.length > 2 * MAX_LABEL);

function isSurface(element: HTMLElement, others: HTMLElement[]): boolean {
  if (formerHolders.has(element) && !element.matches(NATIVE)) return true;
  if (element.matches(NATIVE)) return false;
  const kin = others.filter((other) => areKin(element, other));
  if ([element, ...kin].some(isPane)) return true;
  if (kin.length > 0) return false;
  const { length } = (element.innerText ?? '').trim();
  const isTextBox = NAMED.textBox.test(namesOf(element)) || element.offsetWidth > innerWidth * 0.45;
  const { position, cursor } = getComputedStyle(element);
  // A novel's text box lies over its stage, and some of its lines are as short as a label.
  const isOverStage = /absolute|fixed/.test(position) && cursor !== 'pointer';
  const holdsLine = isTextBox && (isOverStage || length > (others.length === 1 ? 24 : 80));
  return shareOf(element) > LARGEST_SHARE || length > MAX_LABEL || holdsLine;
}

const inPageOrder = (a: Node, b: Node): number =>
  a.compareDocumentPosition(b) & Node.DOCUMENT_POSITION_FOLLOWING ? -1 : 1;

export const sorted = <Item extends { element: Node }>(items: Item[]): Item[] =>
  items.toSorted((a, b) => inPageOrder(a.element, b.element));

export function clickablesIn(root: HTMLElement, listening: Set<EventTarget>): Clickables {
  const hovered = pointedOnHover();
  const signs = [
    ...listening,
    ...pointedIn(root, false),
    ...(hovered ? all(root, hovered) : []),
    ...delegatedIn(root, listening),
  ].filter((target) => target instanceof Element && root.contains(target) && !target.matches(NEVER));
  const shown = [...new Set([...all(root, CONTROLS), ...(signs as HTMLElement[])])].filter(
    (element) =>
      !element.matches('body') && !element.closest('label') && isClickable(element) && isInSight(element),
  );
  // A link or button is one option, whatever it contains. Any other container of clickable things is not an option.
  const outer = shown.filter((element) => !element.parentElement?.closest('a[href], button'));
  const holders = new Set(outer.flatMap(ancestorsOf));
  for (const holder of holders) formerHolders.add(holder);
  const single = outer.filter((element) => !holders.has(element) && !isSpent(element));
  const surfaces = new Set(single.filter((element) => isSurface(element, single)));
  const options = single.filter((element) => !surfaces.has(element));
  const reached = options.filter((element) => !isCovered(element));
  return {
    // A covered item is kept if another item of its list can be reached.
    options: options
      .filter((element) => reached.includes(element) || reached.some((other) => areKin(element, other)))
      .sort(inPageOrder),
    surfaces: [...surfaces, ...outer.filter((element) => holders.has(element))],
  };
}
