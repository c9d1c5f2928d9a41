// ink: the page that Inky exports for the web, and templates that keep its word "choice".
import { storyAdapter } from '../story/story';
import { all } from './dom';

const HOLDERS = '[class^="choice"], [id^="choice"], .choice, .choices';
const CHOICES = `:is(${HOLDERS}) :is(a, button), :is(a, button, p, li, div).choice:not(:has(a, button))`;
const RUNTIME = /(^|\/)ink(js)?([.-][\w.-]*)?\.js/i;
/** Old text stays on the page, so only this many of the last elements are read. */
const MOST_BLOCKS = 120;

function isInk(story: HTMLElement | null): boolean {
  const looksLikeInk =
    story?.matches('.outerContainer > *, :has(p.choice > a)') ||
    [...document.scripts].some(({ src }) => RUNTIME.test(src));
  return looksLikeInk && !document.querySelector('tw-storydata');
}

/** Without a #story: the nearest element around the options that holds text too. */
function around(element: HTMLElement | null | undefined): HTMLElement | undefined {
  const parent = element?.parentElement;
  return !parent || parent.querySelector(`p:not(:is(${HOLDERS}), :is(${HOLDERS}) *)`)
    ? (parent ?? undefined)
    : around(parent);
}

let known: HTMLElement | undefined;

export const ink = storyAdapter({
  root: 'body',
  passage(body) {
    const story = document.getElementById('story');
    if (!known?.isConnected) known = isInk(story) ? (story ?? around(all(body, CHOICES)[0])) : undefined;
    if (!known) return undefined;
    const blocks = [...known.children].slice(-MOST_BLOCKS) as HTMLElement[];
    return [
      ...blocks,
      ...all(body, HOLDERS).filter(
        (holder) => !known?.contains(holder) && !holder.parentElement?.closest(HOLDERS),
      ),
    ];
  },
  links: CHOICES,
  // Options fade in one after another; the round waits for the last.
  aside: '.header, .written-in-ink, #controls, #story:has(p.choice.hide) .choice',
  accumulates: true,
});
