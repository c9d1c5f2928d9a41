// The command on a link: it fetches, and the relay serves the player as it would a folder.
import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { lookAt, openForParty } from '../../../cli/opening/opening';
import { load } from '../../../cli/story/load';
import { filesServedAt } from '../../support/media/opened';
import { zipOf } from '../../support/media/zip';
import { LIST, hostedFilm, hostedShelf, redirectTo, serveFilms } from '../../support/network/film-host';
import { testRelay } from '../../support/network/servers';

const twee = (title: string): string => `:: StoryTitle\n${title}\n:: Start\n[[Two]]\n:: Two`;
const CLIP = Buffer.from(Array.from({ length: 900_000 }, (_, at) => at % 251));
const ferry = (folder: string) =>
  hostedFilm(folder, 'Ferry', { 'story.twee': twee('Ferry'), 'Start.mp4': CLIP });

let said: string[];
beforeEach(() => {
  said = [];
  for (const name of ['log', 'error'] as const)
    vi.spyOn(console, name).mockImplementation((line) => said.push(line));
});
afterEach(() => void vi.unstubAllGlobals().restoreAllMocks());

async function served(link: string) {
  const { webStory, ...film } = await openForParty(await lookAt(link));
  const { port, folderToken = '' } = await testRelay(film);
  const { fetch } = globalThis;
  vi.stubGlobal('fetch', (url: string, init?: RequestInit) =>
    fetch(new URL(url, `http://127.0.0.1:${port}`), init),
  );
  return { webStory, files: await filesServedAt(folderToken) };
}

test.each([true, false])(
  'a clip is fetched only when it is played, without CORS (ranges: %s)',
  async (ranges) => {
    const site = await serveFilms(ferry('ferry/'), { ranges, cors: false });
    const { files } = await served(site.at('ferry'));
    expect(said).toEqual([
      expect.stringContaining(`Fetching from ${site.host}.`),
      expect.stringContaining('A Twine film'),
    ]);
    expect(site.asked()).toEqual([`ferry/${LIST}`, 'ferry/film/story.twee']);
    const address = files.videos.value[0].url();
    const part = await fetch(address, { headers: { Range: 'bytes=1000-' } });
    expect([part.status, part.headers.get('Content-Type')]).toEqual([206, 'video/mp4']);
    expect(part.headers.get('Content-Security-Policy')).toMatch(/^sandbox;/);
    expect(CLIP.subarray(1000).equals(Buffer.from(await part.arrayBuffer()))).toBe(true);
    expect((await fetch(address, { headers: { Range: 'bytes=900000-' } })).status).toBe(416);
  },
);

test('subtitles are served whole though git has changed the ends of their lines', async () => {
  const srt = '1\r\n00:00:00,000 --> 00:00:02,000\r\nHello';
  const film = hostedFilm('a/', 'Ferry', { 'story.twee': twee('Ferry'), 'Start.srt': srt });
  const site = await serveFilms({ ...film, 'a/film/start.srt': srt.replaceAll('\r', '') });
  const [file] = (await served(site.at('a/'))).files.subtitles.value;
  expect(Buffer.from(await file.read(0, file.size)).toString()).toBe(srt.replaceAll('\r', ''));
});

test('a web story in a ZIP goes to the player’s frame, and gets no server of its own', async () => {
  const site = await serveFilms({ 'tale.zip': zipOf({ 'index.html': '<script>once()</script>' }) });
  const { webStory, files } = await served(site.at('tale.zip'));
  expect([webStory, files.webStory.value?.page.path]).toEqual([undefined, 'tale.zip/index.html']);
});

test('a shelf gives its films, its ZIPs and its shelves’ titles, and names what is left out', async () => {
  const site = await serveFilms({
    ...hostedShelf('', 'All', { Ferry: `a/${LIST}`, More: `more/${LIST}`, 'Go\u001bne': 'gone.zip' }),
    ...ferry('a/'),
    ...hostedShelf('more/', 'More', { Bridge: 'b.zip' }),
    'more/b.zip': zipOf({ 'story.twee': twee('Bridge') }),
  });
  await lookAt(site.at(''));
  expect(said.slice(1)).toEqual([
    expect.stringMatching(/^Go ne is left out\. Nothing was found/),
    'A shelf of 2 titles: Bridge, Ferry.',
  ]);
});

test('a shelf that holds itself many times over comes to an end', async () => {
  const titles = Object.fromEntries(Array.from({ length: 30 }, (_, index) => [index, LIST]));
  const site = await serveFilms(hostedShelf('', 'Mirror', titles));
  await expect(lookAt(site.at(''))).rejects.toThrow('Nothing on that shelf');
  expect(site.asked()).toHaveLength(101);
});

test('a link that fails says why', async () => {
  const site = await serveFilms({
    'round.zip': redirectTo('/round.zip'),
    'file.zip': redirectTo('file:///film.zip'),
  });
  await expect(lookAt(site.at('a.zip?secret'))).rejects.toThrow(
    `Nothing was found at ${site.host}/a.zip (404).`,
  );
  await expect(lookAt(site.at('round.zip'))).rejects.toThrow('wants a login');
  await expect(lookAt(site.at('file.zip'))).rejects.toThrow('not a link that can be opened');
});

test.each(['127.0.0.1', 'localhost', '[::1]', '192.168.0.1', 'printer'])(
  'a public site cannot redirect the command to %s',
  async (host) => {
    const fetch = vi.fn(async () => Response.redirect(`http://${host}/a.zip`));
    vi.stubGlobal('fetch', fetch);
    await expect(lookAt('https://films.test/a.zip')).rejects.toThrow('a private address');
    expect(fetch).toHaveBeenCalledOnce();
  },
);

test('the story command reads a link', async () => {
  const { stories } = await load([(await serveFilms(ferry('ferry/'))).at(`ferry/${LIST}`)]);
  expect(stories.map(({ story, faults }) => [story?.title, faults])).toEqual([['Ferry', []]]);
});
