import { ref, shallowReactive, shallowRef, watch, watchEffect, onScopeDispose, type Ref } from 'vue';
import { t } from '../../ui/words/player';
import type { ClipDeck } from '../clips/clip-deck';
import type { Story } from '../../stories/engine/story';
import { Soundtrack, type SoundTrouble } from '../sound/soundtrack';
import type { Decoder } from '../sound/decoded-audio';
import type { Save } from '../storage/saves';
import type { Settings } from '../storage/settings';
import { Deck } from '../video/deck';
import { Director } from './director';
import { useSaving, type Keeping, type Saving } from './saving';
import { useStall } from './stall';
import { lobbyView, type View } from './view';

/** One film, loaded and ready to play. */
export interface Show extends Saving {
  /** A key for Vue, so that the film's screen is rebuilt with the show. */
  id: symbol;
  view: View;
  director: Director;
  /** The video's time, or in a film of clips the scene's, some twenty times a second. */
  timeMs: Readonly<Ref<number>>;
  /** The time that subtitles go by. It differs in a clip that is trimmed or loops. */
  subtitleMs: Readonly<Ref<number>>;
  /** The film should be running, and has stood still for some seconds. */
  isStalled: Readonly<Ref<boolean>>;
  soundRefused: Ref<boolean>;
  /** What went wrong with sound that the player decodes. */
  soundTrouble: Readonly<Ref<SoundTrouble | undefined>>;
  togglePause(): void;
}

export interface Extras {
  /** Whether the file has been checked for missing parts, and what was found. */
  file?: 'whole' | 'incomplete';
  /** Opens the sound to play in place of the video's own. */
  sound?: Readonly<Ref<(() => Promise<Decoder>) | undefined>>;
  /** Plays from here at once. */
  resume?: Save;
}

const TICK_MS = 50;
/** Used while decoded sound waits for the picture to start. */
const QUICK_TICK_MS = 5;

/** The page agent cancels this event to keep a choice open until the vote's result arrives. */
const mayTimeOut = (): boolean => dispatchEvent(new Event('vote-timeout', { cancelable: true }));

/** Wires a story to a deck, a clock and storage, until the enclosing effect scope ends. */
export function useShow(
  story: Story,
  deck: Deck | ClipDeck,
  settings: Settings,
  keeping: Keeping,
  { file, sound, resume }: Extras = {},
): Show {
  const view = shallowReactive(lobbyView());
  const director = new Director(story, deck, view, mayTimeOut);
  const saving = useSaving(story, keeping, view, director);
  const timeMs = shallowRef(0);
  const subtitleMs = shallowRef(0);
  const soundRefused = ref(false);
  const soundTrouble = ref<SoundTrouble>();
  let soundtrack: Soundtrack | undefined;
  let timer: number | undefined;

  // A timer and not animation frames: those stop in a hidden tab, where the film plays on.
  function tick(): void {
    // currentTime is frozen from its first reading until the script ends, so note when that reading is made.
    const readAt = performance.now();
    clearTimeout(timer);
    deck.inspect();
    const untilCutMs = Math.min(director.tick(), deck instanceof Deck ? Infinity : deck.untilTrimMs);
    if (deck instanceof Deck) deck.expect(director.ahead, readAt);
    timeMs.value = deck instanceof Deck ? deck.timeMs : deck.shotMs;
    subtitleMs.value = deck instanceof Deck ? timeMs.value : deck.subtitleMs;
    const longestMs = soundtrack?.isStarting ? QUICK_TICK_MS : TICK_MS;
    if (!deck.paused || director.isOverdue)
      timer = window.setTimeout(tick, Math.min(longestMs, untilCutMs / deck.speed || longestMs));
  }

  function fail(problem: string): void {
    if (view.phase === 'playing') director.stop(file === 'incomplete' ? t('missingPart') : problem, true);
    else if (view.creditsRolling) director.stop();
  }

  deck.onChange = () => {
    // A remote or a media key may press play before anyone presses Start.
    if (view.phase === 'lobby' && !deck.paused) director.start(saving.saved.value);
    director.resync();
    tick();
  };
  deck.onProgress = tick;
  deck.onSoundRefused = () => (soundRefused.value = true);

  watchEffect(() => deck.setSound(settings.volume, settings.muted || soundRefused.value));
  if (deck instanceof Deck) {
    deck.onError = (cause) => fail(t('videoFailed', { cause: cause && ` (${cause.slice(0, 120)})` }));
    deck.onGap = () => fail(t('missingPart'));
    watch(
      () => sound?.value,
      (open) => {
        soundTrouble.value = undefined;
        soundtrack = open && new Soundtrack(open());
        if (soundtrack) soundtrack.onTrouble = (trouble) => (soundTrouble.value ??= trouble);
        deck.setSoundtrack(soundtrack);
      },
      { immediate: true },
    );
  } else if (!resume) deck.cue(0, story.initialSegment);
  watch(() => view.phase, tick);
  const isStalled = useStall(() => (view.phase === 'playing' && !deck.paused ? deck.timeMs : undefined));

  onScopeDispose(() => {
    clearTimeout(timer);
    deck.dispose();
  });

  function togglePause(): void {
    if (deck.paused) deck.play();
    else deck.pause();
  }

  if (resume) director.start(resume);
  return {
    ...saving,
    id: Symbol(),
    view,
    director,
    timeMs,
    subtitleMs,
    isStalled,
    soundRefused,
    soundTrouble,
    togglePause,
  };
}
