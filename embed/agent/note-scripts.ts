import { noteListeners } from '../../page-agent/main-world/listeners';
import { noteTimers } from '../../page-agent/main-world/timers';

/** From now on, notes what the story's scripts make clickable and what they wait for. The sooner, the more is seen. */
export function noteScripts(site: string): void {
  noteListeners(`${site}/host`);
  noteTimers(`${site}/host`);
}
