import { stock } from '../../ui/words/screen/stock';
import { storyAdapter } from '../story/story';
import { all, isUsable } from './dom';

const SLIDE = 'section.present:not(.stack)';
const UNREVEALED = '.fragment:not(.visible)';

function leadsBack(link: HTMLElement, slide: HTMLElement): boolean {
  const [, name = '', below = '0'] = /^#\/?([^/]*)(?:\/(\d+))?/.exec(link.getAttribute('href') ?? '') ?? [];
  const nth = (parent: Element | null | undefined, index: string): HTMLElement | undefined =>
    parent ? all(parent, ':scope > section')[Number(index)] : undefined;
  const named = /^\d*$/.test(name) ? nth(slide.closest('.slides'), name) : document.getElementById(name);
  const target = nth(named, below) ?? named;
  // A bare # is a script's button, such as the deck's own arrows.
  return (
    link.getAttribute('href') !== '#' &&
    Boolean(target && slide.compareDocumentPosition(target) & Node.DOCUMENT_POSITION_PRECEDING)
  );
}

export const reveal = storyAdapter({
  root: '.reveal > .slides',
  passage: (root) => all(root, SLIDE).slice(0, 1),
  links: 'a[href^="#"]',
  onlyLinks: true,
  aside: `aside.notes, ${UNREVEALED}`,
  moment: (root) => String([all(root, '.past').length, all(root, UNREVEALED).length]),
  // On a slide that does not branch, a phone can turn the page.
  onward(root, links) {
    const slide = root.querySelector<HTMLElement>(SLIDE);
    if (!slide || links.length > 1 || links.some(({ element }) => !leadsBack(element, slide)))
      return undefined;
    const arrows = all(root.parentElement ?? root, '.controls :is(.navigate-down, .navigate-right).enabled');
    const arrow = arrows.findLast(isUsable);
    if (arrow) return { element: arrow, ...stock('next') };
    const isLast = !root.querySelector(`.present ~ section, ${SLIDE} ${UNREVEALED}`);
    // A deck whose arrows are hidden can still be turned through `postMessage`.
    const act = (): void => postMessage(JSON.stringify({ method: 'next' }), '*');
    return isLast ? undefined : { element: root, ...stock('next'), act };
  },
});
