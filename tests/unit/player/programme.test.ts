// Going from one title to the next: what a drop adds to, what it replaces, and what a reload comes back to.
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { OpenedFiles } from '../../../player/files/opened-files';
import { fromFile } from '../../../player/files/sources';
import type { Bookmark } from '../../../player/showing/bookmark';
import { Programme } from '../../../player/showing/programme';
import { SAMPLE, bytesOf, choiceAt, segmentMap } from '../../support/media/player-stories';
import { published, writeFiles } from '../../support/media/twine-film';
import { zipOf } from '../../support/media/zip';
import { testRelay } from '../../support/network/servers';

type Files = Record<string, string | Uint8Array>;

const SRT = '1\n00:00:00,000 --> 00:00:02,000\nHello';
const twee = (title: string, text = ''): string =>
  `:: StoryTitle\n${title}\n:: Start\n${text}[[Two]]\n:: Two`;
const inside = (folder: string, files: Files): Files =>
  Object.fromEntries(Object.entries(files).map(([path, content]) => [`${folder}/${path}`, content]));

const CELLAR_STORY = { 'map.json': bytesOf(SAMPLE.map), 'moments.json': bytesOf(SAMPLE.moments) };
const CELLAR = { ...CELLAR_STORY, 'cellar.mp4': 'x', 'cellar.srt': SRT };
const DOORS_STORY = {
  'segments.json': bytesOf(segmentMap('a b c')),
  'info.json': bytesOf({ momentsBySegment: { a: [choiceAt(5000, [{ id: 'b' }, { id: 'c' }])] } }),
};
const DOORS = { ...DOORS_STORY, 'doors.mp4': 'x' };
const FERRY = { 'story.twee': twee('Ferry'), 'Start.mp4': 'x', 'Two.mp4': 'x', 'Start.srt': SRT };
const BRIDGE = { 'story.twee': twee('Bridge'), 'Start.mov': 'x' };
const TALE = { 'tale.html': '<p>Once' };

/** A tab, whose bookmark outlasts `load`. */
function tab() {
  let kept: Bookmark | undefined;
  const bookmarks = { read: () => kept, write: (bookmark?: Bookmark) => void (kept = bookmark) };
  return { load: () => new Programme(() => new OpenedFiles(), bookmarks) };
}

async function drop(programme: Programme, ...drops: Files[]): Promise<Programme> {
  for (const files of drops)
    await programme.add(
      Object.entries(files).map(([path, content]) => fromFile(new File([content], path), path)),
    );
  return programme;
}

const after = (...drops: Files[]): Promise<Programme> => drop(tab().load(), ...drops);
const idOf = ({ showing }: Programme): string | undefined => showing.value.id.value;

/** The title, then every video and subtitle file that it holds. */
function held({ title, showing }: Programme): string {
  const { videos, subtitles } = showing.value.files;
  return [`${title.value}:`, ...[...videos.value, ...subtitles.value].map(({ path }) => path).sort()].join(
    ' ',
  );
}

describe('a title that is dropped over another inherits nothing', () => {
  const TITLES = { CELLAR, DOORS, FERRY, BRIDGE, TALE };
  const forms = Object.entries(TITLES).flatMap(([name, files]): [string, Files][] => [
    [`${name}, loose`, files],
    [`${name}, in a folder`, inside(name, files)],
    [`${name}, zipped`, { [`${name}.zip`]: zipOf(files) }],
  ]);

  test.each(forms)('%s', async (_, second) => {
    const alone = held(await after(second));
    for (const [name, first] of forms.filter(([name]) => !name.endsWith('zipped'))) {
      const programme = await after(first);
      const before = idOf(programme);
      expect(before, name).toBeDefined();
      await drop(programme, second);
      expect(held(programme), `over ${name}`).toBe(alone);
      expect([undefined, before], `over ${name}`).not.toContain(idOf(programme));
    }
  });

  test.each<[string, Files[], string]>([
    ['a story that lacks its video', [CELLAR, DOORS_STORY], ':'],
    ['half a story', [CELLAR, { 'info.json': DOORS['info.json'] }], ':'],
    ['a Twine story that lacks its clips', [FERRY, { 'story.twee': twee('Bridge') }], 'Bridge:'],
    [
      'a Twine page',
      [FERRY, { 'b.html': published({ Start: '[[On]]', On: '' }) }],
      expect.stringMatching(/:$/),
    ],
    ['a broken film', [CELLAR, inside('B', { 'b.mp4': 'x', 'b.json': '{"initialSegment":' })], 'B: B/b.mp4'],
    ['a film whose video comes first', [CELLAR, { 'doors.mp4': 'x' }, DOORS_STORY], 'doors: doors.mp4'],
    ['a story after a mended copy', [CELLAR, { 'cellar-mended.mp4': 'x' }, DOORS_STORY], ':'],
  ])('nor does %s', async (_, drops, expected) => expect(held(await after(...drops))).toEqual(expected));
});

describe('parts of the open title are added to it', () => {
  const singly = (files: Files): Files[] =>
    Object.entries(files).map(([path, content]) => ({ [path]: content }));

  test.each([
    ['a film', singly(CELLAR), CELLAR],
    ['a film, story last', singly(CELLAR).reverse(), CELLAR],
    ['a Twine film', singly(FERRY), FERRY],
    ['a Twine film, story last', singly(FERRY).reverse(), FERRY],
  ])('%s, one file at a time', async (_, drops, whole) => {
    const programme = await after(...drops);
    expect(held(programme)).toBe(held(await after(whole)));
    expect(programme.showing.value.files.story.value).toBeDefined();
  });

  test.each<[string, Files, Files]>([
    ['an edited Twine story', inside('F', FERRY), { 'story.twee': twee('Ferry', 'Edited') }],
    ['the choices in another language', CELLAR, { 'moments-de.json': bytesOf(SAMPLE.moments) }],
    ['a broken file', FERRY, { 'bad.json': '{"initialSegment":' }],
    ['a damaged archive', CELLAR, { 'bad.zip': 'cut short' }],
  ])('%s costs neither footage nor the id', async (_, title, part) => {
    const programme = await after(title);
    const before = [held(programme), idOf(programme)];
    await drop(programme, part);
    expect([held(programme), idOf(programme)]).toEqual(before);
  });
});

describe('a drop', () => {
  async function ferry(state: 'playing' | 'ended') {
    const programme = await after(FERRY);
    programme.showing.value.enter(state);
    return programme;
  }

  test('on an ending opens at once', async () => {
    const programme = await drop(await ferry('ended'), BRIDGE);
    expect([held(programme), programme.showing.value.state.value]).toEqual(['Bridge: Start.mov', 'lobby']);
  });

  test('on a playing film opens only after a question', async () => {
    const programme = await drop(await ferry('playing'), BRIDGE);
    expect([programme.title.value, programme.question.value?.name]).toEqual(['Ferry', 'Bridge']);
    await programme.question.value?.proceed();
    expect([held(programme), programme.question.value]).toEqual(['Bridge: Start.mov', undefined]);
  });

  test('of subtitles on a playing film leaves its story as it is', async () => {
    const programme = await ferry('playing');
    const { files } = programme.showing.value;
    const [story, id] = [files.story.value, idOf(programme)];
    await drop(programme, { 'Two.de.srt': SRT, 'Two.png': 'x' });
    expect(files.story.value).toBe(story);
    expect([idOf(programme), programme.question.value]).toEqual([id, undefined]);
    expect(files.subtitlesByScene(files.lateSubtitles.value).get('Two')).toMatchObject([
      { path: 'Two.de.srt' },
    ]);
  });

  test('of the next title lets go of what was unpacked for the last', async () => {
    const programme = await after({ 'a.zip': zipOf(BRIDGE) });
    const address = programme.showing.value.files.videos.value[0].url();
    expect((await fetch(address)).ok).toBe(true);
    await drop(programme, FERRY);
    await expect(fetch(address)).rejects.toThrow();
  });
});

describe('a served shelf', () => {
  async function served() {
    const folder = writeFiles({ ...inside('A', FERRY), ...inside('B', DOORS) });
    const { port, folderToken: token } = await testRelay({ folder });
    const { fetch } = globalThis;
    vi.stubGlobal('fetch', (url: string, init?: RequestInit) =>
      fetch(`http://127.0.0.1:${port}${url}`, init),
    );
    onTestFinished(() => void vi.unstubAllGlobals());
    const { load } = tab();
    return async () => {
      const programme = load();
      await programme.openFirst({ token });
      return programme;
    };
  }
  const open = (programme: Programme, index: number) =>
    programme.openTitle((programme.shelf.value?.titles ?? [])[index]);

  test('has no id, and gives each opening of a title its own', async () => {
    const programme = await (await served())();
    const ids = [idOf(programme)];
    for (const index of [0, 1, 0]) await open(programme, index).then(() => ids.push(idOf(programme)));
    expect(held(programme)).toBe('Ferry: A/Start.mp4 A/Start.srt A/Two.mp4');
    await programme.toShelf();
    expect([ids[0], new Set(ids).size, idOf(programme)]).toEqual([undefined, 4, undefined]);
  });

  test('comes back after a reload to its title with the same id, or to the shelf', async () => {
    const load = await served();
    const first = await load();
    await open(first, 1);
    const second = await load();
    expect([held(second), idOf(second)]).toEqual(['B: B/doors.mp4', idOf(first)]);
    await second.toShelf();
    expect((await load()).isOnShelf.value).toBe(true);
  });

  test('outlasts a dropped title, which goes on if it is dropped again after a reload', async () => {
    const load = await served();
    const first = await drop(await load(), BRIDGE);
    const second = await load();
    expect([first, second].map(({ shelf }) => shelf.value?.titles.length)).toEqual([2, 2]);
    expect([idOf(second), second.interrupted.value?.name]).toEqual([undefined, 'Bridge']);
    expect(idOf(await drop(second, BRIDGE))).toBe(idOf(first));
    expect(idOf(await drop(await load(), FERRY))).not.toBe(idOf(first));
  });
});
