// The boxes that a lesson draws over the page.
import { el, styled } from '../../ui/browser/element';
import { t } from '../../ui/words/screen/lesson';
import type { FoundOption } from '../adapters/adapter';

const MOST_MARKS = 200;

function boxOver({ left, top, width, height }: DOMRect, name: string): HTMLElement {
  return styled(el(name), { left: `${left}px`, top: `${top}px`, width: `${width}px`, height: `${height}px` });
}

export class Marks {
  readonly element = el('div');
  private drawn = '';

  constructor(private readonly remove: (option: FoundOption) => void) {}

  /** They are drawn again only when they have changed, so that a button is not replaced under the host's click. */
  draw(options: FoundOption[], others: Element[]): void {
    const marked = options.slice(0, MOST_MARKS);
    const boxes = [...marked.map(({ element }) => element), ...others.slice(-MOST_MARKS)].map((element) =>
      element.getBoundingClientRect(),
    );
    const drawn = JSON.stringify([boxes, marked.map(({ label }) => label)]);
    if (drawn === this.drawn) return;
    this.drawn = drawn;
    this.element.replaceChildren(
      ...boxes.map((box, index) => {
        const option = marked[index];
        if (!option) return boxOver(box, '.text-mark');
        const mark = boxOver(box, box.top < 24 ? '.mark.topmost' : '.mark');
        const cross = Object.assign(el('button', '×'), {
          ariaLabel: t('teachRemove', { label: option.label }),
        });
        cross.addEventListener('click', (event) => event.isTrusted && this.remove(option));
        mark.append(cross);
        return mark;
      }),
    );
  }
}
