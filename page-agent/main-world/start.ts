// What must run in the page's own world. It does only what the page could do itself, and is trusted with nothing.
import { CLICK_EVENT } from '../../ui/browser/extension-presence';
import { noteListeners } from './listeners';
import { WATCH_DIALOGS_EVENT, announceDialogs } from './native-dialogs';
import { noteTimers } from './timers';

function clickHere(event: Event): void {
  // A second copy of this script must not click again.
  if (event.defaultPrevented || !(event.target instanceof HTMLElement)) return;
  event.preventDefault();
  event.target.click();
}

export function startPageWorld(): void {
  addEventListener(WATCH_DIALOGS_EVENT, announceDialogs, { once: true });
  addEventListener(CLICK_EVENT, clickHere, true);
  noteListeners();
  noteTimers();
}
