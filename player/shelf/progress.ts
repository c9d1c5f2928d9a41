import { phrase } from '../../shared/text/phrases';
import type { WebStore } from '../../ui/browser/web-store';
import { choices, t } from '../../ui/words/player';
import type { Story } from '../../stories/engine/story';
import { saveSlot } from '../storage/saves';
import { TrailLog } from '../storage/trails';

/** Where a title was left, in words and as a phrase for phones. Nothing for one that has never been played. */
export function progressOf(story: Story, store: WebStore): { text: string; phrase: string } | undefined {
  const made = saveSlot(store, story).peek()?.history.length;
  if (made) return { text: t('leftAt', { choices: choices(made) }), phrase: phrase('leftAt', made) };
  if (made === 0) return { text: t('begun'), phrase: phrase('begun') };
  // At an ending the saved place is cleared, but the trail is kept.
  const isWatched = new TrailLog(store, story).read().length > 0;
  return isWatched ? { text: t('watched'), phrase: phrase('watched') } : undefined;
}
