// A viewer at the player, without a browser: the real director and storage, on a reel that seeks in no time.
import { join } from 'node:path';
import { onTestFinished, vi } from 'vitest';
import { effectScope, nextTick, shallowReactive } from 'vue';
import { storyLengthMs, type Story } from '../../../stories/engine/story';
import { nameOf, type Chart } from '../../../player/map/chart';
import { Director } from '../../../player/playback/director';
import { useSaving } from '../../../player/playback/saving';
import { isOpen, lobbyView } from '../../../player/playback/view';
import { TrailLog } from '../../../player/storage/trails';
import { ROOT } from '../../../scripts/bootstrap/dependencies.mjs';
import { webStore } from '../../../ui/browser/web-store';

export const DEMO_FILES = ['segments.json', 'moments.json'].map((name) => join(ROOT, 'player/demo', name));

export function storeWith(entries: Record<string, string> = {}) {
  const held = new Map(Object.entries(entries));
  const store = webStore(() => ({
    getItem: (key) => held.get(key) ?? null,
    setItem: (key, value) => void held.set(key, value),
    removeItem: (key) => void held.delete(key),
  }));
  return { ...store, held };
}

/** Opens a story, as a page does. */
export function sitting(story: Story, store = storeWith()) {
  const page = new EventTarget();
  vi.stubGlobal('window', globalThis);
  vi.stubGlobal('addEventListener', page.addEventListener.bind(page));
  vi.stubGlobal('removeEventListener', page.removeEventListener.bind(page));
  const reel = {
    ...{
      timeMs: 0,
      durationMs: storyLengthMs(story) + 10_000,
      paused: true,
      ended: false,
      cutting: false,
      speed: 1,
    },
    play: () => void (reel.paused = false),
    pause: () => void (reel.paused = true),
    cue() {},
    preroll() {},
    cutTo: (ms: number) => void (reel.timeMs = ms),
  };
  const view = shallowReactive(lobbyView());
  const director = new Director(story, reel, view);
  const scope = effectScope();
  const saving = scope.run(() =>
    useSaving(story, { store, log: new TrailLog(store, story) }, view, director),
  ) as ReturnType<typeof useSaving>;
  onTestFinished(() => scope.stop());

  async function runUntil(isDone: () => boolean) {
    while (view.phase === 'playing' && !isDone()) {
      reel.timeMs += 500;
      director.tick();
    }
    await nextTick();
  }
  const isChoosing = () => isOpen(view.choice);
  /** Plays on to the next options, or to the end screen. */
  const watch = () => runUntil(isChoosing);

  return {
    ...saving,
    view,
    director,
    store,
    reel,
    watch,
    /** Answers each choice in turn, null letting it time out, and plays on to the next. */
    async answer(...answers: (number | string | null)[]) {
      for (const given of answers) {
        await watch();
        if (given === null) await runUntil(() => !isChoosing());
        else director.choose(given);
        await nextTick();
      }
      await watch();
    },
    close() {
      page.dispatchEvent(new Event('pagehide'));
      scope.stop();
    },
  };
}

/** Plays at random to the end screen. */
export async function playAtRandom(viewer: ReturnType<typeof sitting>, random: () => number, code: string) {
  for (await viewer.watch(); viewer.view.choice;) {
    const { digits, options } = viewer.view.choice;
    await viewer.answer(digits ? (random() < 0.5 ? code : '0') : Math.floor(random() * options.length));
  }
}

const MARKS = { now: '*', before: '+', never: '?' };

/** A line for each card: `*` is this time, `+` earlier, and `?` never tried. */
export const cardsOn = ({ cards }: Chart): string[] =>
  cards.map(({ title, seen, kind, branches }) =>
    kind === 'ending'
      ? MARKS[seen] + title
      : [title, ...branches.map(({ label, seen }) => MARKS[seen] + label)].join(' ').trim(),
  );

export const linksOn = ({ links }: Chart): string[] =>
  links.map(({ from, branch, to, seen }) => `${MARKS[seen]}${branch?.label ?? nameOf(from)} > ${nameOf(to)}`);
