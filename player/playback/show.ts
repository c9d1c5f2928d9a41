import { ref, shallowReactive, shallowRef, watch, watchEffect, onScopeDispose, type Ref } from 'vue';
import type { WebStore } from '../../ui/web-store';
import type { Story } from '../engine/story';
import { saveSlot, type Save } from '../storage/saves';
import type { Settings } from '../storage/settings';
import { Deck } from '../video/deck';
import { Director } from './director';
import { lobbyView, type View } from './view';

/** One film, loaded and ready to play. */
export interface Show {
  view: View;
  director: Director;
  /** Film time, some twenty times a second. */
  timeMs: Readonly<Ref<number>>;
  /** The place found on opening, if any. */
  saved?: Save;
  saveWasDamaged: boolean;
  savingFails: Readonly<Ref<boolean>>;
  soundRefused: Ref<boolean>;
  togglePause(): void;
}

const TICK_MS = 50;
const SAVE_EVERY_MS = 3000;

/** Wires a story to two videos, a clock and storage, until the enclosing effect scope ends. */
export function useShow(
  story: Story,
  url: string,
  stage: HTMLElement,
  settings: Settings,
  store: WebStore,
): Show {
  const view = shallowReactive(lobbyView());
  const deck = new Deck(stage, url);
  const director = new Director(story, deck, view);
  const slot = saveSlot(store, story);
  const { save: saved, damaged: saveWasDamaged } = slot.read();
  const timeMs = shallowRef(0);
  const savingFails = ref(false);
  const soundRefused = ref(false);
  let timer: number | undefined;
  let reachedEnding = false;

  // A timer and not animation frames: those stop in a hidden tab, where the film plays on.
  function tick(): void {
    clearTimeout(timer);
    const untilCutMs = director.tick();
    deck.expect(director.ahead);
    timeMs.value = deck.timeMs;
    if (!deck.paused) timer = window.setTimeout(tick, Math.min(TICK_MS, untilCutMs / deck.speed || TICK_MS));
  }

  function save(): void {
    if (view.phase === 'playing' && !reachedEnding) savingFails.value = !slot.write(director.save);
  }

  deck.onChange = () => {
    // A remote or a media key may press play before anyone presses Start.
    if (view.phase === 'lobby' && !deck.paused) director.start(saved);
    director.resync();
    tick();
  };
  deck.onProgress = tick;
  deck.onSoundRefused = () => (soundRefused.value = true);
  deck.onError = (cause) => {
    if (view.phase !== 'lobby')
      director.stop(`The video could not be read${cause && ` (${cause})`}. Reload the page to resume.`);
  };

  watchEffect(() => deck.setSound(settings.volume, settings.muted || soundRefused.value));
  watch([() => view.choicesMade, () => view.phase], ([choices, phase], [choicesBefore]) => {
    if (phase === 'ended' && !view.problem) {
      reachedEnding = true;
      slot.clear();
    } else if (choices !== choicesBefore || director.save.history.length === 0) reachedEnding = false;
    save();
  });
  const saving = window.setInterval(() => deck.paused || save(), SAVE_EVERY_MS);
  watch(() => view.paused, save);
  addEventListener('pagehide', save);

  onScopeDispose(() => {
    clearTimeout(timer);
    clearInterval(saving);
    removeEventListener('pagehide', save);
    deck.dispose();
  });

  function togglePause(): void {
    if (deck.paused) deck.play();
    else deck.pause();
  }

  return { view, director, timeMs, saved, saveWasDamaged, savingFails, soundRefused, togglePause };
}
