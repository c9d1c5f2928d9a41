// A gamebook that is one long page, whose links jump to its numbered sections. Only one of those is being read.
import { all, isVisible } from '../adapters/dom';
import { isInSight } from './sight';

/** Fewer are a table of contents, or a link to the top. */
const FEWEST_SECTIONS = 4;

export const follows = (node: Node, other: Node): boolean =>
  Boolean(other.compareDocumentPosition(node) & Node.DOCUMENT_POSITION_FOLLOWING);

function targetOf(link: Element): HTMLElement | undefined {
  const name = link.getAttribute('href')?.slice(1);
  const target = name && (document.getElementById(name) ?? document.getElementsByName(name)[0]);
  return target && isVisible(target) ? target : undefined;
}

/** A test for being in the section that is being read. Undefined on any other kind of page. */
export function currentSection(): ((node: Node) => boolean) | undefined {
  const links = all(document, 'a[href^="#"]').filter((link) => targetOf(link) && isInSight(link));
  const starts = [...new Set(links.flatMap((link) => targetOf(link) ?? []))].sort((a, b) =>
    follows(a, b) ? 1 : -1,
  );
  const [first] = links;
  const [, second] = starts;
  // In a gamebook the sections lead to each other.
  if (!first || !second || starts.length < FEWEST_SECTIONS || !links.some((link) => follows(link, second)))
    return undefined;
  const from = starts.find((start) => start.matches(':target'));
  const to = starts.find((start) => follows(start, from ?? first));
  return (node) => (!from || node === from || follows(node, from)) && (!to || follows(to, node));
}
