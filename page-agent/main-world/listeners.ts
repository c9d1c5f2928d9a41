// What a page's scripts have made clickable. Its markup does not say, and only the page's world can see it.
import { isOwnCall } from './own-calls';

const ASK_EVENT = 'show-of-hands:who-listens';
const ANSWER_EVENT = 'show-of-hands:listens';
const PRESSES = ['click', 'mousedown', 'mouseup', 'pointerdown', 'pointerup'];

type Call = Parameters<EventTarget['addEventListener']>;
type Noted = [kind: string, listener: unknown];

/** A function that is added for two events, or for both phases of one, is two listeners. Each is removed by itself. */
function kindOf([type, , options]: Call): string {
  return `${type} ${Boolean(typeof options === 'object' ? options?.capture : options)}`;
}

/** Runs in the page's world. Each listener is still added and removed as it would have been. */
export function noteListeners(ownScripts?: string): void {
  const listeners = new WeakMap<EventTarget, Noted[]>();
  // Listeners that were added before this script ran are unknown, so the window is reported as listening.
  const isLate = ownScripts !== undefined && document.scripts.length > 1;
  const without = (target: EventTarget, values: Call): Noted[] =>
    listeners.get(target)?.filter(([kind, listener]) => kind !== kindOf(values) || listener !== values[1]) ??
    [];
  const { prototype } = EventTarget;
  prototype.addEventListener = new Proxy(prototype.addEventListener, {
    apply(add, self: EventTarget | undefined, values: Call) {
      const target = self ?? window;
      const added: unknown = Reflect.apply(add, target, values);
      if (PRESSES.includes(values[0]) && (target instanceof Element || !isOwnCall(ownScripts)))
        listeners.set(target, [...without(target, values), [kindOf(values), values[1]]]);
      return added;
    },
  });
  prototype.removeEventListener = new Proxy(prototype.removeEventListener, {
    apply(remove, self: EventTarget | undefined, values: Call) {
      const target = self ?? window;
      if (listeners.has(target)) listeners.set(target, without(target, values));
      return Reflect.apply(remove, target, values);
    },
  });
  addEventListener(ASK_EVENT, () => {
    if (isLate) dispatchEvent(new Event(ANSWER_EVENT));
    for (const target of [window, document, ...document.querySelectorAll<HTMLElement>('*')]) {
      const { onclick, onmousedown, onmouseup, onpointerdown } = target;
      if (onclick || onmousedown || onmouseup || onpointerdown || listeners.get(target)?.length)
        target.dispatchEvent(new Event(ANSWER_EVENT));
    }
  });
}

/** Whatever listens for a click: elements, the document, the window. */
export function listeningTargets(): Set<EventTarget> {
  const targets = new Set<EventTarget>();
  const hear = ({ target }: Event): void => void (target && targets.add(target));
  addEventListener(ANSWER_EVENT, hear, true);
  dispatchEvent(new Event(ASK_EVENT));
  removeEventListener(ANSWER_EVENT, hear, true);
  return targets;
}
