// The page agent on a direct link, with an adapter that reads a plain object where others read the DOM.
import { setMaxListeners } from 'node:events';
import { afterEach, describe, expect, test, vi } from 'vitest';
import type { FoundChoice } from '../../../page-agent/adapters/adapter';
import { Controller } from '../../../page-agent/controller';
import type { LinkEvents } from '../../../page-agent/ports';
import { scan } from '../../../page-agent/scanning/scan';
import type { Orders, PageToParty, PartyToPage } from '../../../shared/page-link/messages';

afterEach(() => {
  vi.useRealTimers();
  vi.unstubAllGlobals();
});

function stubWindow() {
  const events = new EventTarget();
  vi.stubGlobal('addEventListener', events.addEventListener.bind(events));
  vi.stubGlobal('removeEventListener', events.removeEventListener.bind(events));
  vi.stubGlobal('document', {
    URL: 'https://film.test/',
    referrer: '',
    title: 'A film',
    querySelectorAll: () => [{}],
  });
  vi.stubGlobal(
    'MutationObserver',
    class {
      observe = vi.fn();
      disconnect = vi.fn();
    },
  );
  return (type: string) => events.dispatchEvent(new Event(type, { cancelable: true }));
}

function film({ playsAtAnswer = false } = {}) {
  vi.useFakeTimers();
  const fire = stubWindow();
  const video = {
    ...{ paused: false, ended: false, readyState: 4, HAVE_CURRENT_DATA: 2, currentTime: 0, playbackRate: 1 },
    pause: () => void (video.paused = true),
    play: async () => void (video.paused = false),
  };
  const page = { hasPlayer: true, choice: undefined as FoundChoice | undefined, pressed: [] as string[] };
  const link = { works: true, reports: [] as PageToParty[], close: vi.fn(), events: {} as LinkEvents };
  const life = new AbortController();
  setMaxListeners(0, life.signal);
  const send = (report: PageToParty) => link.works && link.reports.push(report) > 0;
  const controller = new Controller(
    {
      link: (events) => ((link.events = events), { send, close: link.close }),
      loadWords: () => new Promise(() => {}),
      overlay: { hint() {}, show() {} },
    },
    () =>
      scan([
        {
          root: 'main',
          read: () => (page.hasPlayer ? { video: video as never, choice: page.choice } : undefined),
        },
      ]),
    life.signal,
  );
  const tell = (message: PartyToPage) => link.events.message(message);
  const reported = () => link.reports.at(-1)?.page;
  const key = () => reported()?.choice?.key ?? '';
  const order = (orders: Partial<Orders>) =>
    tell({ type: 'orders', active: true, guard: false, hold: false, ...orders });

  function offer(labels = ['Left', 'Right']) {
    const options = labels.map((label) => ({
      label,
      element: { closest: () => null, checkVisibility: () => true } as never,
      act() {
        page.pressed.push(label);
        if (playsAtAnswer) void video.play();
      },
    }));
    page.choice = { options, timing: 'film', remainingMs: 9000 };
    controller.refresh();
  }

  return {
    ...{ video, page, link, life, fire, tell, reported, key, order, offer },
    look: controller.refresh,
    guest: (wish: 'plays' | 'pauses') => tell({ type: 'playback', play: wish === 'plays' }),
    answer() {
      tell({ type: 'click', key: key(), pick: '1' });
      controller.refresh();
    },
    /** Offers a choice, and lets it come to its deadline unanswered. */
    runOut(asksFirst = false) {
      offer();
      order({ awaited: key() });
      if (asksFirst) return void fire('vote-timeout');
      video.currentTime = 8.8;
      controller.refresh();
      vi.advanceTimersByTime(1);
    },
  };
}

describe('reports', () => {
  test('go out on a change or when the link was lost, and only the first that arrives is fresh', () => {
    const { link, look, offer } = film();
    link.works = false;
    look();
    link.works = true;
    link.events.lost();
    look();
    offer();
    expect(link.reports.map(({ fresh, page }) => [fresh, page.choice?.options.length])).toEqual([
      [true, undefined],
      [false, 2],
    ]);
  });

  test('end with the link closed when the player has gone, and start again when it is back', () => {
    const { link, page, look } = film();
    look();
    page.hasPlayer = false;
    look();
    expect([link.close.mock.calls.length, link.reports.length]).toEqual([1, 1]);
    page.hasPlayer = true;
    look();
    expect(link.reports).toHaveLength(2);
  });
});

test('a click is made once, and only for the choice that is on show', () => {
  const { page, offer, key, tell } = film();
  offer();
  const earlier = key();
  offer(['Up', 'Down']);
  for (const each of [earlier, key(), key()]) tell({ type: 'click', key: each, pick: '0' });
  expect(page.pressed).toEqual(['Up']);
});

describe.each([
  ['that asks before it times out', true],
  ['that does not ask', false],
])('a film %s, while it waits for its answer', (_, asksFirst) => {
  test('is shown as playing, and plays on with the answer', () => {
    const { video, runOut, reported, answer } = film();
    runOut(asksFirst);
    expect([video.paused, reported()?.playback]).toEqual([true, 'playing']);
    answer();
    expect(video.paused).toBe(false);
  });

  test.each([false, true])('stays paused for a guest (plays by itself at an answer: %s)', (playsAtAnswer) => {
    const { video, page, runOut, guest, reported, answer, order } = film({ playsAtAnswer });
    runOut(asksFirst);
    guest('pauses');
    expect(reported()?.playback).toBe('paused');
    answer();
    order({});
    expect([page.pressed, video.paused]).toEqual([['Right'], true]);
    guest('plays');
    expect([video.paused, reported()?.playback]).toEqual([false, 'playing']);
  });

  test('stays paused for a guest when the answer never comes', () => {
    const { video, runOut, guest } = film();
    runOut(asksFirst);
    guest('pauses');
    vi.advanceTimersByTime(60_000);
    expect(video.paused).toBe(true);
  });

  test('goes on waiting when a guest presses Play, and then plays', () => {
    const { video, runOut, guest, answer } = film();
    runOut(asksFirst);
    guest('pauses');
    guest('plays');
    expect(video.paused).toBe(true);
    answer();
    expect(video.paused).toBe(false);
  });
});

test('a pause that comes just after the answer holds for a player that is slow to start', () => {
  const { video, runOut, guest, answer, look } = film();
  runOut();
  answer();
  guest('pauses');
  void video.play();
  look();
  expect(video.paused).toBe(true);
});

test.each([
  ['by hand', (fire: (type: string) => void) => fire('pointerdown')],
  ['later, with a media key', () => vi.advanceTimersByTime(3000)],
])("the host overrules a guest's pause %s", (_, before) => {
  const { video, runOut, guest, answer, look, fire } = film();
  runOut();
  guest('pauses');
  answer();
  before(fire);
  void video.play();
  look();
  expect(video.paused).toBe(false);
});

describe('a film that is held for a vote', () => {
  function held() {
    const parts = film();
    parts.offer();
    parts.order({ hold: true, awaited: parts.key() });
    expect(parts.video.paused).toBe(true);
    return parts;
  }

  test('plays on with the answer, unless a guest has paused it', () => {
    const [plain, paused] = [held(), held()];
    paused.guest('pauses');
    for (const each of [plain, paused]) each.answer();
    expect([plain.video.paused, paused.video.paused]).toEqual([false, true]);
  });

  test('stays stopped when the hold ends while it still waits for its answer', () => {
    const { video, fire, order, key, answer } = held();
    fire('vote-timeout');
    order({ awaited: key() });
    expect(video.paused).toBe(true);
    answer();
    expect(video.paused).toBe(false);
  });

  test('is the host’s once the host has played it', () => {
    const { video, look, reported, order } = held();
    void video.play();
    look();
    expect([video.paused, reported()?.choice?.playedOn]).toEqual([false, true]);
    video.pause();
    order({});
    expect(video.paused).toBe(true);
  });

  test('plays on when the page’s side is stopped', () => {
    const { video, life, link } = held();
    life.abort();
    expect([video.paused, link.close.mock.calls.length]).toEqual([false, 1]);
  });
});
