import { Layer } from '../../page-agent/dom/layer';
import layerCss from '../../page-agent/dom/layer.css?text';
import { el } from '../../ui/browser/element';
import cornerCss from './corner.css?text';

/** These events stop at the corner, because some stories advance on any click or key press. */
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

  /** Shows a note beside the button. Call it with no arguments to hide the note. */
  say(...parts: (string | HTMLElement)[]): void {
    this.note.replaceChildren(...parts);
  }
}
