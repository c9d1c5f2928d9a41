import type { WebStore } from '../../ui/browser/web-store';
import { choices, t } from '../../ui/words/player';
import type { Work } from '../../stories/files/work';
import { saveSlot } from '../storage/saves';
import { TrailLog } from '../storage/trails';

/** Where a title was left, in words. Nothing for one that has never been played, or that keeps its own saves. */
export function progressOf(work: Work, store: WebStore): string {
  const story = work.kind === 'twine-film' || work.kind === 'netflix-film' ? work.film.story : undefined;
  if (!story) return '';
  const made = saveSlot(store, story).peek()?.history.length;
  if (made !== undefined) return made > 0 ? t('leftAt', { choices: choices(made) }) : t('begun');
  // A place is forgotten at an ending, and its trail is kept.
  return new TrailLog(store, story).read().length > 0 ? t('watched') : '';
}
