// The extension's shell around the party: which frame it follows, where the overlay is, and what a page may ask.
import { afterEach, beforeEach, describe, expect, test, vi } from 'vitest';
import { answerContent } from '../../../extension/background/content-requests';
import { followLaunch } from '../../../extension/background/launch';
import { PlayerTabs } from '../../../extension/background/player-tabs';
import { Screen } from '../../../extension/background/screen';
import { startLesson } from '../../../extension/background/teaching';
import { readSite, writeSite } from '../../../extension/records/site';
import { fakeChrome, portFrom } from '../../support/virtual/fake-chrome';

beforeEach(() => void vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout', 'performance'] }));
afterEach(() => void vi.useRealTimers());

describe('the party follows', () => {
  const CHOICE = { key: 'k', question: '', options: [], digits: 1, timing: 'film' };

  async function load() {
    const seen = { pages: [] as unknown[], refused: 0 };
    const tabs = await PlayerTabs.load({
      activity: () => undefined,
      page: (page) => seen.pages.push(page),
      refused: () => seen.refused++,
      changed: () => undefined,
    });
    const report = (port, title: string, more = {}) =>
      tabs.reported(port, {
        fresh: true,
        page: { title, state: 'playing', playback: null, choice: null, step: null, ...more },
      });
    return Object.assign(seen, { tabs, report, followed: () => seen.pages.at(-1)?.title });
  }
  beforeEach(() => void fakeChrome());

  test('the first tab with a player, which alone is held and clicked, until that tab closes', async () => {
    const { tabs, report, followed } = await load();
    const [first, second] = [portFrom(1), portFrom(2)];
    report(first, 'First');
    report(second, 'Second');
    for (const orders of [
      { active: true, guard: true, hold: true },
      undefined,
      { active: true, guard: true, hold: true },
    ])
      tabs.order(orders);
    tabs.perform({ type: 'click', key: 'k', pick: '0' });
    expect([followed(), tabs.tabs]).toEqual(['First', [1, 2]]);
    expect(first.posted).toMatchObject([{ type: 'orders', guard: true, hold: true }, { type: 'click' }]);
    expect(second.posted).toEqual([{ type: 'orders', active: true, guard: false, hold: false }]);
    tabs.tabClosed(1);
    expect([followed(), tabs.tabs]).toEqual(['Second', [2]]);
  });

  test.each([
    [1999, 'Reloaded'],
    [2000, 'Second'],
  ])('a tab whose player is away for %i ms only if it is back in time', async (ms, title) => {
    const { tabs, report, followed, pages } = await load();
    const first = portFrom(1);
    report(first, 'First');
    report(portFrom(2), 'Second');
    tabs.disconnected(first);
    expect(pages.at(-1)).toBeNull();
    vi.advanceTimersByTime(ms);
    report(portFrom(1), 'Reloaded');
    vi.advanceTimersByTime(5000);
    expect(followed()).toBe(title);
  });

  test('the same tab after a restart, whichever reports first', async () => {
    (await load()).report(portFrom(2), 'Chosen');
    const { report, followed } = await load();
    report(portFrom(1), 'Other');
    report(portFrom(2), 'Chosen');
    expect(followed()).toBe('Chosen');
  });

  test('the frame that has a choice, and stays with it among equals', async () => {
    const { report, followed } = await load();
    const [top, inner] = [portFrom(1), portFrom(1, 5)];
    report(top, 'Top', { story: { passage: 'Text' } });
    report(inner, 'Inner', { choice: CHOICE });
    report(top, 'Top', { choice: CHOICE });
    expect(followed()).toBe('Inner');
    report(inner, 'Inner', { step: { key: 's', label: 'On', text: '' } });
    expect(followed()).toBe('Top');
  });

  test("a tab that it is moved to, with what is left of that tab's deadline", async () => {
    const { tabs, report, pages } = await load();
    report(portFrom(1), 'First');
    report(portFrom(2), 'Second', { choice: { ...CHOICE, deadline: { remainingMs: 9000, running: true } } });
    vi.advanceTimersByTime(4000);
    tabs.use(2);
    expect(pages.at(-1)).toMatchObject({ choice: { deadline: { remainingMs: 5000 } } });
  });

  test('no report that fails its schema', async () => {
    const loaded = await load();
    loaded.report(portFrom(1), 'Bad', { state: 'sideways' });
    expect([loaded.pages, loaded.refused]).toEqual([[], 1]);
  });
});

describe('the overlay', () => {
  const OVERLAY = { notice: 'shown', round: { id: 'r' }, invite: { size: 'small' } };
  const [IDLE, ASKING, ASKED] = [{}, { round: { key: null } }, { last: { key: null } }];

  async function load(...listening: string[]) {
    const told = fakeChrome(...listening);
    const screen = await Screen.load(() => undefined);
    async function show(room: object, player?: object, overlay: object = OVERLAY) {
      screen.show(overlay, room, player);
      await vi.advanceTimersByTimeAsync(0);
      return told.splice(0).map(([place, message]) => [place, message.overlay]);
    }
    return { screen, show };
  }

  test.each([
    [['1:0', '1:5'], '1:0'],
    [['1:5'], '1:5'],
  ])(
    'goes to the top frame if that listens (%j), once for each change and each reload',
    async (frames, place) => {
      const { show } = await load(...frames);
      const player = { tab: 1, id: 5 };
      expect(await show(IDLE, player)).toEqual([[place, OVERLAY]]);
      expect(await show(IDLE, player)).toEqual([]);
      expect(await show(IDLE, player, {})).toEqual([[place, {}]]);
      expect(await show(IDLE, { ...player }, {})).toEqual([[place, {}]]);
    },
  );

  test("shows another tab the host's question and its result, but nothing of the film, and then goes back", async () => {
    const { screen, show } = await load('1:0', '2:0');
    const player = { tab: 1, id: 0 };
    await show(IDLE, player);
    screen.setAskedOn(2);
    expect(await show(ASKING, player)).toEqual([
      ['1:0', null],
      ['2:0', OVERLAY],
    ]);
    expect(await show(ASKED, player)).toEqual([['2:0', { ...OVERLAY, round: null, invite: null }]]);
    vi.advanceTimersByTime(5000);
    expect(await show(ASKED, player)).toEqual([
      ['2:0', null],
      ['1:0', OVERLAY],
    ]);
  });
});

test("a page can save a rule only in the host's lesson on its tab, for its own site, and reads only that site's", async () => {
  fakeChrome();
  const from = (tab: number, origin: string) => ({ tab: { id: tab }, origin });
  const teach = (sender: object) =>
    answerContent({ type: 'taught', selector: 'a', origin: 'https://forged.test' }, sender);
  const saved = [await teach(from(1, 'https://a.test'))];
  await startLesson(1);
  for (const sender of [
    from(2, 'https://a.test'),
    from(1, 'null'),
    from(1, 'https://a.test'),
    from(1, 'https://b.test'),
  ])
    saved.push(await teach(sender));
  expect(saved).toEqual([false, false, null, true, false]);
  const rulesOf = (origin: string) => answerContent({ type: 'get-taught' }, from(3, origin));
  expect([await rulesOf('https://a.test'), await rulesOf('https://forged.test')]).toEqual([
    [{ origin: 'https://a.test', selector: 'a' }],
    [],
  ]);
});

test('each launch of the command sets the site address once', async () => {
  fakeChrome();
  const sites = [];
  for (const launch of ['first', 'first', 'second']) {
    vi.stubGlobal('fetch', async () => Response.json({ site: `http://${launch}.test`, launch }));
    await followLaunch();
    sites.push(await readSite());
    await writeSite('http://typed.test');
  }
  expect(sites).toEqual(['http://first.test', 'http://typed.test', 'http://second.test']);
});
