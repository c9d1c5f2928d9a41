import { noteListeners } from '../page/listeners';
import { noteTimers } from '../page/timers';

/** From now on, notes what the story's scripts make clickable and what they wait for. The sooner, the more is seen. */
export function noteScripts(site: string): void {
  noteListeners(`${site}/host`);
  noteTimers(`${site}/host`);
}
