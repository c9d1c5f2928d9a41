import { onScopeDispose } from 'vue';

/** Whether the focused control has its own use for this key. */
function isTaken(target: EventTarget | null, key: string): boolean {
  if (!(target instanceof Element) || key === 'Escape') return false;
  if (target.matches('input[type="range"]')) return key.startsWith('Arrow');
  if (target.matches('input, select')) return true;
  return key === ' ' && target.matches('button');
}

/** Page-wide shortcuts for as long as a component lives. Letters arrive in lower case. */
export function useKeys(actionFor: (key: string) => (() => void) | undefined): void {
  function listener(event: KeyboardEvent): void {
    if (event.defaultPrevented || event.ctrlKey || event.metaKey || event.altKey) return;
    if (isTaken(event.target, event.key)) return;
    const action = actionFor(event.key.length === 1 ? event.key.toLowerCase() : event.key);
    if (!action) return;
    event.preventDefault();
    if (!event.repeat || event.key.startsWith('Arrow')) action();
  }
  addEventListener('keydown', listener);
  onScopeDispose(() => removeEventListener('keydown', listener));
}
