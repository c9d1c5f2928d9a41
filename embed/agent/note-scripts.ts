import { noteListeners } from '../../page-agent/main-world/listeners';
import { noteTimers } from '../../page-agent/main-world/timers';

/** Starts recording the page's click listeners and timers. Call it early: any that were added before are missed. */
export function noteScripts(site: string): void {
  noteListeners(`${site}/host`);
  noteTimers(`${site}/host`);
}
