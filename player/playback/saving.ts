import { onScopeDispose, ref, watch, type Ref } from 'vue';
import type { WebStore } from '../../ui/web-store';
import type { Story } from '../engine/story';
import { saveSlot, type Save } from '../storage/saves';
import type { Director } from './director';
import type { View } from './view';

export interface Saving {
  /** The place found on opening, if any. */
  saved?: Save;
  saveWasDamaged: boolean;
  savingFails: Readonly<Ref<boolean>>;
}

const SAVE_EVERY_MS = 3000;

/** Keeps the place in storage from the start of a play-through to its ending, and through any fault on the way. */
export function useSaving(story: Story, store: WebStore, view: View, director: Director): Saving {
  const slot = saveSlot(store, story);
  const { save: saved, damaged: saveWasDamaged } = slot.read();
  const savingFails = ref(false);
  let reachedEnding = false;

  function save(): void {
    const isUnderWay = view.phase === 'playing' || (view.phase === 'ended' && view.canRetry);
    if (isUnderWay && !reachedEnding) savingFails.value = !slot.write(director.save);
  }

  watch([() => view.choicesMade, () => view.phase], ([choices, phase], [choicesBefore]) => {
    if (phase === 'ended' && !view.problem) {
      reachedEnding = true;
      slot.clear();
    } else if (choices !== choicesBefore || director.save.history.length === 0) reachedEnding = false;
    save();
  });
  watch(() => view.paused, save);
  const timer = window.setInterval(() => view.paused || save(), SAVE_EVERY_MS);
  addEventListener('pagehide', save);
  onScopeDispose(() => {
    clearInterval(timer);
    removeEventListener('pagehide', save);
  });
  return { saved, saveWasDamaged, savingFails };
}
