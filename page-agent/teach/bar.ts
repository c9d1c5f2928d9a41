// The lesson's bar of words and buttons, which keeps out of the way of what the host has to click.
import { el } from '../../ui/browser/element';
import { t } from '../../ui/words/screen/lesson';

const overlaps = (a: DOMRect, b: DOMRect): boolean =>
  a.left < b.right && b.left < a.right && a.top < b.bottom && b.top < a.bottom;

export class Bar {
  readonly element = Object.assign(el('.lesson'), {
    role: 'dialog',
    ariaLabel: t('teach'),
    ariaLive: 'polite',
  });
  private said = '';
  private isPlacedByHost = false;

  say(text: string, actions: Record<string, () => void>): void {
    const said = JSON.stringify([text, Object.keys(actions)]);
    if (said === this.said) return;
    this.said = said;
    const move = (): void => {
      this.isPlacedByHost = true;
      this.flip();
    };
    const buttons = Object.entries({ ...actions, [t('teachMove')]: move }).map(([label, act]) => {
      const button = el('button', label);
      button.addEventListener('click', (event) => event.isTrusted && act());
      return button;
    });
    this.element.replaceChildren(el('p', text), ...buttons);
  }

  /** Goes to the top or the bottom, wherever it covers fewer of `elements`. */
  avoid(elements: Element[]): void {
    if (this.isPlacedByHost) return;
    const own = this.element.getBoundingClientRect();
    const opposite = new DOMRect(own.x, innerHeight - own.bottom, own.width, own.height);
    const boxes = elements.map((element) => element.getBoundingClientRect());
    const covered = (place: DOMRect): number => boxes.filter((box) => overlaps(box, place)).length;
    if (covered(opposite) < covered(own)) this.flip();
  }

  private flip(): void {
    this.element.classList.toggle('raised');
  }
}
