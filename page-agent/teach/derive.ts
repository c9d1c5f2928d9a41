// Derives selectors from the element that the host clicked, to find similar elements on later pages.
import { all, isVisible } from '../adapters/dom';
import { ancestorsOf, shareOf } from '../general/sight';

const CLICKABLE = 'a, button, input, label, summary';
const MAY_BE_CLICKABLE = '[role="button"], [role="link"], [onclick], [tabindex]:not([tabindex="-1"])';
/** Ids and classes that mark a passing state or are generated. They will differ at the next choice. */
const FLEETING =
  /\d{2,}|\d$|(^|[-_])(active|selected|hover|focus|focused|current|first|last|odd|even|visited|shown?|visible)($|[-_])/i;

/** An app's own box may be focusable and have a pointer, but an option is one line or picture. */
const isOneThing = (element: Element): boolean =>
  shareOf(element) < 0.25 && [...element.children].filter((child) => child.matches('p, div, ul')).length < 2;

/**
 * Whether `box` is the app's container and not an option: it is merely focusable, has no focusable sibling, and
 * has other text.
 */
const isApp = (box: Element, clicked: Element): boolean =>
  !box.matches('[role], [onclick], [tabindex] + *, :has(+ [tabindex])') &&
  box.textContent.trim() !== clicked.textContent.trim();

/** The option that a click inside it means. */
export function optionAt(target: Element): Element {
  const control = target.closest(CLICKABLE);
  if (control) return (control as HTMLInputElement).labels?.[0] ?? control;
  let option = target;
  for (const around of ancestorsOf(target)) {
    if (getComputedStyle(around).cursor !== 'pointer' || !isOneThing(around)) break;
    option = around;
  }
  const marked = option.closest(MAY_BE_CLICKABLE);
  return marked && isOneThing(marked) && !isApp(marked, option) ? marked : option;
}

/** The box of text that a click on one of its words means. */
export function textAt(target: Element): Element {
  const isPart = (each: Element): boolean =>
    !each.id && (each.localName === 'p' || getComputedStyle(each).display === 'inline');
  const around = [target, ...ancestorsOf(target)];
  return around.find((each) => !isPart(each)) ?? around.at(-1) ?? target;
}

const classesOf = (element: Element): string[] =>
  [...element.classList].filter((name) => !FLEETING.test(name)).map((name) => `.${CSS.escape(name)}`);

const idOf = ({ id }: Element): string => (id && !FLEETING.test(id) ? `#${CSS.escape(id)}` : '');

/** Selectors that match `element`, the loosest first: wrappers and further classes come and go from page to page. */
function selectorsFor(element: Element): string[] {
  const around = ancestorsOf(element);
  const nameOf = (each: Element): string => idOf(each) || (classesOf(each)[0] ?? '');
  const landmark = around.find(nameOf);
  const scope = landmark ? nameOf(landmark) : 'body';
  const tag = CSS.escape(element.localName);
  const classes = classesOf(element);
  const between = around.slice(0, landmark ? around.indexOf(landmark) : undefined).reverse();
  const path = [
    scope,
    ...between.map(({ localName }) => CSS.escape(localName)),
    tag + classes.slice(0, 3).join(''),
  ];
  // A bare paragraph or box looks just like the story's text.
  const isPlain = classes.length === 0 && !element.matches(CLICKABLE);
  return [...(isPlain ? [] : [`${scope} ${tag}${classes[0] ?? ''}`]), path.join(' > ')];
}

/** The loosest selector for `element` that matches nothing on show that is `unwanted`, if there is one. */
export function selectorAvoiding(
  element: Element,
  isUnwanted: (other: HTMLElement) => boolean,
): string | undefined {
  return [...selectorsFor(element), idOf(element)].find(
    (selector) => selector && !all(document, selector).some((other) => isVisible(other) && isUnwanted(other)),
  );
}

export const tightSelector = (element: Element): string =>
  element === document.body ? 'body' : idOf(element) || (selectorsFor(element).at(-1) ?? '');

/** For this element alone, as far as the page allows. */
export const selectorFor = (element: Element): string =>
  (element !== document.body && !idOf(element) && selectorAvoiding(element, (other) => other !== element)) ||
  tightSelector(element);
