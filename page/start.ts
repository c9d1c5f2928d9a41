// Where a shell starts the page's side. See ports.ts for what it must supply.
import { selectorsOf } from '../shared/lesson-selectors';
import { ADAPTERS } from './adapters';
import { taught } from './adapters/taught';
import { Player } from './player';
import type { PagePorts } from './ports';
import { isSelector } from './selector';

export interface PageSide {
  /** Reports the page although it has not changed, for a party that has just started. */
  reportAgain(): void;
  /** Asks for the lessons again, after they have changed. */
  reloadLessons(): Promise<void>;
}

/** Watches this frame for a player, and links it to the party, until `signal` aborts. */
export function startPage(ports: PagePorts, signal: AbortSignal): PageSide {
  let adapters = ADAPTERS;
  const player = new Player(ports, () => adapters, signal);

  async function reloadLessons(): Promise<void> {
    const usable = (await ports.lessons()).filter((lesson) => selectorsOf(lesson).every(isSelector));
    adapters = [...taught(usable), ...ADAPTERS];
    player.refresh();
  }

  addEventListener('pageshow', (event) => event.persisted && player.resume(), { signal });
  signal.addEventListener('abort', () => ports.overlay.show(null));
  void reloadLessons();
  return { reportAgain: () => player.reportAgain(), reloadLessons };
}
