// Measures a phone's screen, and lists each way in which it breaks the rules of its layout.
import type { Page } from 'playwright-core';

export const PHONE_SIZES = [
  { width: 320, height: 568 },
  { width: 568, height: 320 },
  { width: 390, height: 844 },
];

/** Runs in the page. */
function findFaults(): string[] {
  const faults: string[] = [];
  const all = (selector: string, root: ParentNode = document) => [
    ...root.querySelectorAll<HTMLElement>(selector),
  ];
  const boxOf = (element: Element) => element.getBoundingClientRect();
  const nameOf = (element: Element) => element.className || element.tagName;
  const shared = (a: DOMRect, b: DOMRect) => ({
    x: Math.min(a.right, b.right) - Math.max(a.left, b.left),
    y: Math.min(a.bottom, b.bottom) - Math.max(a.top, b.top),
  });
  const page = document.documentElement;
  const screen = new DOMRect(0, 0, page.clientWidth, page.clientHeight);
  if (page.scrollHeight > screen.height || page.scrollWidth > screen.width) faults.push('the page scrolls');

  const rows = all(':is(.layout, .choices, .round) > :not(.choices, .round, .empty, dialog)');
  rows.forEach((row, index) => {
    const box = boxOf(row);
    const seen = shared(box, screen);
    if (seen.x < box.width - 1 || seen.y < box.height - 1) faults.push(`${nameOf(row)} is off the screen`);
    for (const other of rows.slice(index + 1)) {
      const { x, y } = shared(box, boxOf(other));
      if (x > 1 && y > 1) faults.push(`${nameOf(row)} overlaps ${nameOf(other)}`);
    }
  });

  for (const port of all('.port')) {
    const box = port.parentElement as HTMLElement;
    const hasArrow = getComputedStyle(box, '::after').content !== 'none';
    const hasMore = port.scrollHeight - port.clientHeight - port.scrollTop > 2;
    if (hasArrow !== hasMore) faults.push(`${nameOf(box)} has ${hasMore ? 'no' : 'a needless'} arrow`);
    if (port.scrollWidth > port.clientWidth + 1) faults.push(`${nameOf(box)} is cut at the side`);
    const leastText = Math.min(port.scrollHeight, screen.height > 800 ? 170 : 76);
    if (box.matches('.reading, .fill') && port.clientHeight < leastText - 1)
      faults.push(`the text has ${port.clientHeight} px`);
  }

  for (const target of [all('.suggest')[0], all('.option, .keypad button, .step')[0]].filter(Boolean)) {
    const seen = shared(boxOf(target), boxOf(target.closest('.port') as Element)).y;
    if (seen < 40) faults.push(`${Math.round(seen)} px of ${nameOf(target)} are in sight`);
  }

  for (const label of all('.option > [dir]')) {
    const text = label.firstChild as Text;
    for (const { 0: word, index } of text.data.matchAll(/\p{Script=Latin}+/gu)) {
      const range = new Range();
      range.setStart(text, index);
      range.setEnd(text, index + word.length);
      if (range.getClientRects().length > 1) faults.push(`“${word}” is broken`);
    }
  }
  return faults;
}

export const layoutFaults = (phone: Page): Promise<string[]> => phone.evaluate(findFaults);

/** How many of the elements are wholly in sight, without scrolling. */
export const countInSight = (phone: Page, selector: string): Promise<number> =>
  phone.locator(selector).evaluateAll(
    (elements) =>
      elements.filter((element) => {
        const [box, port] = [element, element.closest('.port') ?? document.body].map((each) =>
          each.getBoundingClientRect(),
        );
        return box.top >= port.top - 1 && box.bottom <= Math.min(port.bottom, innerHeight) + 1;
      }).length,
  );
