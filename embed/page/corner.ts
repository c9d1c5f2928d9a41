import { Layer } from '../../page-agent/dom/layer';
import layerCss from '../../page-agent/dom/layer.css?text';
import { el } from '../../ui/browser/element';
import cornerCss from './corner.css?text';

/** A story that moves on at any click or key must not take these for its own. */
const KEPT_FROM_THE_PAGE = ['click', 'mousedown', 'mouseup', 'pointerdown', 'pointerup', 'keydown', 'keyup'];

export function button(label: string, press: () => void): HTMLElement {
  return Object.assign(el('button', label), { onclick: press });
}

/** The page host's one button, in a corner of the page, and beside it a note for when something is wrong. */
export class Corner {
  readonly root: HTMLElement;
  readonly layer: Layer;
  private readonly note = Object.assign(el('p.note'), { role: 'alert' });

  constructor(main: HTMLElement, lang: string, css = '') {
    this.root = Object.assign(el('.layer', el('.corner', main, this.note)), { lang });
    this.layer = new Layer(layerCss + cornerCss + css, this.root);
    for (const type of KEPT_FROM_THE_PAGE)
      this.root.addEventListener(type, (event) => event.stopPropagation());
    this.layer.show();
  }

  /** With nothing to say, the note goes. */
  say(...parts: (string | HTMLElement)[]): void {
    this.note.replaceChildren(...parts);
  }
}
