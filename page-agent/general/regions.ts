// The parts of a page that surround its story: the site's header, footer, sidebars and widgets.
import { all } from '../adapters/dom';
import { leavesStory } from '../story/ways';
import { ancestorsOf, isAtSide, shareOf } from './sight';
import { NAMED, namesOf } from './vocabulary';

const FRAME =
  'nav, header, footer, aside, [role="navigation"], [role="banner"], [role="contentinfo"], [role="complementary"], [role="menubar"], [role="toolbar"], [role="tablist"]';
const CORNER_SHARE = 0.3;

/** False for a wrapper around most of the page, whose id and classes say nothing about what is in it. */
const isPart = (element: Element): boolean => shareOf(element) < 0.6;

/** A corner of the window for the credits: most of its links go to other sites. */
function isCreditsBox(element: Element): boolean {
  if (!/absolute|fixed/.test(getComputedStyle(element).position) || element.matches('a')) return false;
  const links = all(element, 'a[href], button');
  const leaving = links.filter(leavesStory).length;
  return leaving > 0 && 2 * leaving >= links.length && shareOf(element) < CORNER_SHARE && isAtSide(element);
}

/** A header, a footer, a sidebar: around the story, although some stories keep their options there. */
export const isFrame = (element: Element): boolean =>
  ((element.matches(FRAME) || NAMED.frame.test(namesOf(element))) && isPart(element)) ||
  isCreditsBox(element);

/** Never the story's: sharing buttons, a cookie notice, a panel of settings. */
export const isSitePart = (element: Element): boolean =>
  NAMED.site.test(namesOf(element)) && (isPart(element) || getComputedStyle(element).position === 'fixed');

export const isWithin = (element: Element, test: (part: Element) => boolean): boolean =>
  [element, ...ancestorsOf(element)].some(test);
