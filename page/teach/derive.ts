// From what the host pointed at, to a selector for all such elements.

const CLICKABLE =
  'a, button, input, label, summary, [role="button"], [role="link"], [onclick], [tabindex]:not([tabindex="-1"])';
/** Names that describe a moment or a build, and will not be there at the next choice. */
const FLEETING =
  /\d{2,}|\d$|(^|[-_])(active|selected|hover|focus|focused|current|first|last|odd|even|visited|shown?|visible)($|[-_])/i;

/** The option that a click inside it means. */
export function optionAt(target: Element): Element {
  let option = target.closest(CLICKABLE);
  if (option) return (option as HTMLInputElement).labels?.[0] ?? option;
  option = target;
  while (option.parentElement && getComputedStyle(option.parentElement).cursor === 'pointer')
    option = option.parentElement;
  return option;
}

const lastingClasses = (element: Element): string[] =>
  [...element.classList].filter((name) => !FLEETING.test(name));

const dotted = (classes: string[]): string =>
  classes
    .slice(0, 3)
    .map((name) => `.${CSS.escape(name)}`)
    .join('');

function landmark(element: Element): string {
  return element.id && !FLEETING.test(element.id)
    ? `#${CSS.escape(element.id)}`
    : dotted(lastingClasses(element));
}

function inCommon(a: Element, b: Element): string {
  const classes = dotted(lastingClasses(a).filter((name) => b.classList.contains(name)));
  return (a.localName === b.localName ? CSS.escape(a.localName) : '') + classes || '*';
}

/** For one element: its id, or its look within the nearest element that has a name. */
export function selectorFor(element: Element): string {
  const named = (each: Element): string => (each === document.body ? 'body' : landmark(each));
  if (named(element).startsWith('#') || element === document.body) return named(element);
  const path = [inCommon(element, element)];
  let anchor = element.parentElement;
  for (; anchor && !named(anchor); anchor = anchor.parentElement) path.unshift(CSS.escape(anchor.localName));
  const scope = anchor ? named(anchor) : 'html';
  const loose = `${scope} ${path.at(-1)}`;
  return document.querySelectorAll(loose).length === 1 ? loose : [scope, ...path].join(' > ');
}

/** The box of text that a click on one of its words means. */
export function textAt(target: Element): Element {
  let box = target;
  const isPart = (each: Element): boolean =>
    !each.id && (each.localName === 'p' || getComputedStyle(each).display === 'inline');
  while (isPart(box) && box.parentElement && box.parentElement !== document.body) box = box.parentElement;
  return box;
}

/** Undefined when the two have too little in common. */
export function deriveSelector(a: Element, b: Element): string | undefined {
  if (a.contains(b) || b.contains(a) || inCommon(a, b) === '*') return undefined;
  // What the two share at each level up to their common ancestor…
  const path: string[] = [];
  let [left, right]: (Element | null)[] = [a, b];
  for (
    ;
    left && right && !left.contains(b) && !right.contains(a);
    [left, right] = [left.parentElement, right.parentElement]
  ) {
    path.unshift(inCommon(left, right));
  }
  const level = left === right;
  let anchor = left?.contains(b) ? left : right;
  const steps = level ? path : path.slice(-1);
  // …and from there up to the nearest element with a name.
  while (anchor?.parentElement && anchor !== document.body && !landmark(anchor)) {
    if (level) steps.unshift(CSS.escape(anchor.localName));
    anchor = anchor.parentElement;
  }
  const scope = anchor && anchor !== document.body ? landmark(anchor) || 'html' : 'body';
  return `${scope}${level ? ' > ' : ' '}${steps.join(' > ')}`;
}
