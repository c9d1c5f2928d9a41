// Guests and rounds change the host's lists at any moment. A control that has just moved to where another one was is
// dimmed for a moment, and takes no click or tap. This watches the DOM, so a list needs nothing but keyed rows.
import { t } from '../words/controls';
import { Aim, SETTLE_MS, type Spot } from './aim';
import { showNote } from './note';

const GUARDED = 'data-aim-guarded';
const CONTROLS = 'button, input[type=checkbox]';

function spotsIn(root: Element): Spot<Element>[] {
  return [...root.querySelectorAll(CONTROLS)]
    .filter((control) => !control.closest('details:not([open])'))
    .map((control) => ({
      control,
      name: control.getAttribute('aria-label') ?? control.textContent,
      box: (control.closest('label') ?? control).getBoundingClientRect(),
    }));
}

/** Guards every button and checkbox within `root` until the signal, unless something around it is guarded already. */
export function guardAim(root: HTMLElement, signal?: AbortSignal): void {
  if (root.closest(`[${GUARDED}]`)) return;
  root.setAttribute(GUARDED, '');
  const aim = new Aim<Element>();
  const settling = new Map<Element, ReturnType<typeof setTimeout>>();

  function hold(control: Element): void {
    const release = (): void => {
      settling.delete(control);
      control.removeAttribute('aria-disabled');
    };
    clearTimeout(settling.get(control));
    settling.set(control, setTimeout(release, SETTLE_MS));
    control.setAttribute('aria-disabled', 'true');
  }

  function refuseIfSettling(event: MouseEvent): void {
    const target = event.target as Element;
    const control = target.closest('label')?.control ?? target.closest(CONTROLS);
    // A click by the keyboard has no count. It goes to the control with the focus, wherever that has moved.
    if (event.detail === 0 || !control || !settling.has(control)) return;
    event.preventDefault();
    event.stopPropagation();
    showNote(t('buttonMoved'), root);
  }

  const accept = (): void => aim.accept(spotsIn(root));
  const observer = new MutationObserver(() => aim.change(spotsIn(root), performance.now()).forEach(hold));
  observer.observe(root, { subtree: true, childList: true, characterData: true });
  signal?.addEventListener('abort', () => observer.disconnect());
  root.addEventListener('click', refuseIfSettling, { capture: true, signal });
  for (const type of ['scroll', 'resize', 'toggle'])
    addEventListener(type, accept, { capture: true, passive: true, signal });
  accept();
}
