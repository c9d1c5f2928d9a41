import { onScopeDispose, ref, shallowRef, watch, type Ref } from 'vue';
import type { WebStore } from '../../ui/browser/web-store';
import { offerAt } from '../../stories/engine/play';
import type { Story } from '../../stories/engine/story';
import { chartOf, type Chart } from '../map/chart';
import { saveSlot, type Save } from '../storage/saves';
import type { Trail, TrailLog } from '../storage/trails';
import type { Director } from './director';
import { isOpen, type View } from './view';

export interface Saving {
  /** The place found on opening, if any. */
  saved: Readonly<Ref<Save | undefined>>;
  saveWasDamaged: boolean;
  savingFails: Readonly<Ref<boolean>>;
  /** The map of this play-through and of all earlier ones. */
  chart(): Chart;
  /** Whether any play-through is remembered. */
  hasMap: Readonly<Ref<boolean>>;
  forgetMap(): void;
}

export interface Keeping {
  store: WebStore;
  /** It outlives a show, because it keeps in memory the trails that could not be stored. */
  log: TrailLog;
}

const SAVE_EVERY_MS = 3000;

/**
 * Keeps the place in storage from the start of a play-through to its ending, and through any fault on the way.
 * Its trail is kept beyond that, for the map.
 */
export function useSaving(story: Story, { store, log }: Keeping, view: View, director: Director): Saving {
  const slot = saveSlot(store, story);
  const { save: found, damaged: saveWasDamaged } = slot.read();
  const saved = shallowRef(found);
  // The first release saved places but no trails, so a trail is made from such a place.
  if (found?.history.some(({ given }) => given === undefined)) log.note({ ...found, arrived: false });
  const hasMap = ref(log.read().length > 0);
  const savingFails = ref(false);
  let reachedEnding = false;
  /** The trail when the end screen came up. Segments that play on behind that screen must not be added to it. */
  let ended: Trail | undefined;

  const hasEnded = (): boolean => view.phase === 'ended' && !view.problem;
  const isChoosing = (): boolean => isOpen(view.choice);

  function trail(): Trail {
    const { history, place } = director.save;
    const now = { history: [...history], place, arrived: hasEnded() || isChoosing() };
    ended = hasEnded() ? (ended ?? now) : undefined;
    return ended ?? now;
  }

  function note(): void {
    const now = trail();
    if (now.history.length === 0 && !now.arrived) return;
    // The credits must not bring back a path that has just been forgotten.
    if (reachedEnding && !hasMap.value && now.history.length > 0) return;
    log.note(now);
    hasMap.value = true;
  }

  function save(): void {
    const isUnderWay = view.phase === 'playing' || (view.phase === 'ended' && view.canRetry);
    if (isUnderWay && !reachedEnding) savingFails.value = !slot.write(director.save);
  }

  function saveAll(): void {
    save();
    if (view.phase === 'playing') note();
    log.flush();
  }

  watch([() => view.choicesMade, () => view.phase], ([choices], [choicesBefore]) => {
    const { history, place } = director.save;
    if (hasEnded()) {
      reachedEnding = true;
      slot.clear();
    } else if (choices !== choicesBefore || history.length === 0 || offerAt(story, place))
      reachedEnding = false;
    save();
  });
  // The trail is written later: an answer may cause a cut at once, which a slow write would delay.
  watch([() => view.choicesMade, () => view.phase, isChoosing], () => {
    note();
    if (view.phase === 'ended') log.flush();
  });
  watch(() => view.paused, saveAll);
  const timer = window.setInterval(() => (view.paused ? log.flush() : saveAll()), SAVE_EVERY_MS);
  addEventListener('pagehide', saveAll);
  onScopeDispose(() => {
    clearInterval(timer);
    removeEventListener('pagehide', saveAll);
    saveAll();
  });

  return {
    saved,
    saveWasDamaged,
    savingFails,
    hasMap,
    chart: () => chartOf(story, hasMap.value ? log.read() : [], trail()),
    forgetMap() {
      log.forget();
      slot.clear();
      saved.value = undefined;
      hasMap.value = false;
    },
  };
}
