// Opening a link in the player: what is fetched and when, what a reload returns to, and what is refused.
import { afterEach, describe, expect, test, vi } from 'vitest';
import { OpenedFiles } from '../../../player/files/opened-files';
import { fromFile } from '../../../player/files/sources';
import { LinkLoader } from '../../../player/links/link-loader';
import { waysRound } from '../../../player/links/ways-round';
import type { Bookmark } from '../../../player/showing/bookmark';
import { Programme, type FirstTitle } from '../../../player/showing/programme';
import { bytesOf, twoDoors } from '../../support/media/player-stories';
import { zipOf } from '../../support/media/zip';
import {
  LIST,
  halfOf,
  hostedFilm,
  hostedShelf,
  redirectTo,
  serveFilms,
  type Hosted,
} from '../../support/network/film-host';
import { until } from '../../support/until';

const FERRY = {
  'story.twee': ':: StoryTitle\nFerry\n:: Start\n[[Two]]\n:: Two',
  'Start.mp4': 'first clip',
  'Two.mp4': 'second clip',
};
const ferry = (folder = 'ferry/', more = {}) => hostedFilm(folder, 'The Ferry', FERRY, more);
const listing = (...files: object[]) => ferry('ferry/', { files });
const drop = (files: Record<string, string | Uint8Array>) =>
  Object.entries(files).map(([path, content]) => fromFile(new File([content], path), path));

afterEach(() => void vi.useRealTimers().unstubAllGlobals());

/** Gives a function that loads the page, in a tab whose bookmark outlasts that. */
function tab(origin = 'http://party.test') {
  let kept: Bookmark | undefined;
  const bookmarks = { read: () => kept, write: (bookmark?: Bookmark) => void (kept = bookmark) };
  return async (first: FirstTitle = {}) => {
    const programme = new Programme(
      () => new OpenedFiles(),
      bookmarks,
      new LinkLoader({ origin, isPublished: false }),
    );
    await programme.openFirst(first);
    return programme;
  };
}

const opened = (link: string, origin?: string) => tab(origin)({ link });
const filesOf = ({ showing }: Programme) => showing.value.files;
const whyNot = ({ links }: Programme) => links.failed.value?.error.why;
const choose = (programme: Programme, index: number) =>
  programme.openTitle((programme.shelf.value?.titles ?? [])[index]);

describe('a published film', () => {
  test.each(['ferry/', 'ferry', 'ferry/index.html', 'ferry/?from=mail#top', `ferry/${LIST}`, 'short'])(
    'opens from /%s, with its story and none of its clips',
    async (path) => {
      const site = await serveFilms({ ...ferry(), short: redirectTo('/ferry/') });
      const programme = await opened(site.at(path));
      expect([programme.title.value, filesOf(programme).twine.value?.scenes.get('Two')?.clip]).toEqual([
        'The Ferry',
        'Two.mp4',
      ]);
      expect(site.asked().filter((each) => each.includes('film/'))).toEqual(['ferry/film/story.twee']);
      expect(programme.links.foreignHost(programme.showing.value.origin.address)).toBe(site.host);
    },
  );

  test('opens though git has changed the ends of its lines', async () => {
    const site = await serveFilms({
      ...ferry(),
      'ferry/film/story.twee': FERRY['story.twee'].replaceAll('\n', '\r\n'),
    });
    expect(filesOf(await opened(site.at('ferry/'))).story.value?.segments.has('Two')).toBe(true);
  });

  test('plays a clip from its host, or from a copy where the host ignores ranges, until the next title', async () => {
    for (const ranges of [true, false]) {
      const site = await serveFilms(ferry(), { ranges });
      const programme = await opened(site.at('ferry/'));
      const clip = filesOf(programme).sourceAt('Two.mp4');
      await clip?.prepare?.();
      expect(Buffer.from((await clip?.read(7, 99)) ?? []).toString()).toBe('clip');
      const address = clip?.url() ?? '';
      expect([address.startsWith('blob:'), await (await fetch(address)).text()]).toEqual([
        !ranges,
        'second clip',
      ]);
      await programme.close();
      await expect(ranges ? clip?.read(0, 1) : fetch(address)).rejects.toThrow();
    }
  });

  test('in one video is downloaded first only where the host ignores ranges', async () => {
    const film = hostedFilm('doors/', 'Doors', { 'story.json': bytesOf(twoDoors()), 'doors.mp4': 'video' });
    const schemeOn = async (ranges: boolean) =>
      filesOf(await opened((await serveFilms(film, { ranges })).at('doors')))
        .video.value?.url()
        .split(':')[0];
    expect([await schemeOn(true), await schemeOn(false)]).toEqual(['http', 'blob']);
  });

  test('opens as a film, not as a page, when it comes as a folder or a ZIP', async () => {
    const site = await serveFilms({ download: zipOf(ferry('')) });
    const dropped = await tab()();
    await dropped.add(drop(ferry()));
    for (const programme of [dropped, await opened(site.at('download?id=7'))]) {
      const { webStory, twine } = filesOf(programme);
      expect([webStory.value, twine.value?.scenes.get('Start')?.clip]).toEqual([
        undefined,
        expect.stringMatching(/\/Start\.mp4$/),
      ]);
    }
  });

  test('has no say over a folder that only its list lies in', async () => {
    const programme = await tab()();
    await programme.add(
      drop({
        [`Downloads/${LIST}`]: ferry()[`ferry/${LIST}`],
        'Downloads/a.twee': ':: StoryTitle\nOwn\n:: Start\nHi',
      }),
    );
    expect(programme.title.value).toBe('Own');
  });

  test('is returned to after a reload, as the same showing', async () => {
    const [site, load] = [await serveFilms(ferry()), tab()];
    const first = await load();
    await first.openLink(site.at('ferry'));
    const second = await load();
    expect([second.title.value, second.showing.value.id.value]).toEqual([
      'The Ferry',
      first.showing.value.id.value,
    ]);
  });
});

describe('a shelf', () => {
  const shelf = () =>
    serveFilms({
      ...hostedShelf('all/', 'Ours', {
        Ferry: `a/${LIST}`,
        Tale: 'tale.zip',
        Gone: `gone/${LIST}`,
        Again: LIST,
      }),
      ...ferry('all/a/'),
      'all/tale.zip': zipOf({ 'index.html': '<script>once()</script>' }),
    });

  test('fetches a title only when it is chosen, and a reload returns to either', async () => {
    const [site, load] = [await shelf(), tab()];
    const first = await load();
    await first.openLink(site.at('all'));
    expect([first.title.value, site.asked()]).toEqual(['Ours', [`all/${LIST}`]]);
    const second = await load();
    await choose(second, 0);
    const third = await load();
    expect([third.title.value, third.showing.value.id.value]).toEqual([
      'The Ferry',
      second.showing.value.id.value,
    ]);
    await third.toShelf();
    await choose(third, 1);
    expect(filesOf(third).webStory.value?.page.path).toBe('tale.zip/index.html');
  });

  test('stays on screen when a title does not come', async () => {
    const programme = await opened((await shelf()).at('all/'));
    await choose(programme, 2);
    expect([programme.isOnShelf.value, whyNot(programme)]).toEqual([true, 'linkMissing']);
  });

  test('that holds itself goes three deep', async () => {
    const programme = await opened((await shelf()).at('all/'));
    const problems = [];
    for (let depth = 2; depth <= 4; depth++)
      problems.push(await choose(programme, 3).then(() => filesOf(programme).problems.value.join()));
    expect(problems).toEqual(['', '', expect.stringContaining('inside too many other shelves')]);
  });

  test('that the page starts on stays within reach of a dropped title, after a reload too', async () => {
    const [first, load] = [{ shelf: (await shelf()).at(`all/${LIST}`) }, tab()];
    await (await load(first)).add(drop(FERRY));
    const { interrupted, isOnShelf, shelf: kept } = await load(first);
    expect([interrupted.value?.name, isOnShelf.value, kept.value?.name]).toEqual(['Ferry', false, 'Ours']);
  });
});

describe('a link that cannot be opened', () => {
  const many = Array.from({ length: 10_001 }, (_, index) => ({ path: `${index}.png`, size: 1 }));
  const LOGIN = '<form><input type="password"></form>';
  test.each<[string, Hosted, string, string?]>([
    ['nothing', {}, 'linkMissing'],
    ['a list without its story', listing({ path: 'gone.twee', size: 9 }), 'linkMissing'],
    [
      'a front page in place of a story',
      listing({ path: 'a.twee', size: 9, at: 'index.html' }),
      'linkMissing',
    ],
    ['a refusal', { 'ferry/index.html': (_, response) => response.writeHead(401).end() }, 'linkLogin'],
    ['a login page', { 'ferry/index.html': LOGIN, [`ferry/${LIST}`]: LOGIN }, 'linkLogin'],
    [
      'a redirect to a login',
      { 'a.zip': redirectTo('/sign-in/'), 'sign-in/index.html': '<p>Who?' },
      'linkLogin',
      'a.zip',
    ],
    [
      'a failing server',
      { 'ferry/index.html': (_, response) => response.writeHead(503).end() },
      'linkStatus',
    ],
    ['any other page', { 'ferry/index.html': '<p>Hello' }, 'linkNotAFilm'],
    ['other JSON', { 'a.json': '{"a":1}' }, 'linkNotAFilm', 'a.json'],
    [
      'a list of a page with scripts',
      hostedFilm('ferry/', 'Page', { 'a.html': '<script></script>' }),
      'linkNotAFilm',
    ],
    ['a newer list', ferry('ferry/', { version: 2 }), 'linkNewer'],
    ['half a list', { [`ferry/${LIST}`]: '{"version":1,' }, 'linkDamaged'],
    ['a path that climbs', listing({ path: 'a.twee', size: 9, at: '../secret' }), 'linkDamaged'],
    ['a path that climbs on Windows', listing({ path: '..\\a.twee', size: 9, at: 'a' }), 'linkDamaged'],
    ['a path from the root', listing({ path: 'a.twee', size: 9, at: '/folder/token/a' }), 'linkDamaged'],
    [
      'a path on another site',
      listing({ path: 'a.twee', size: 9, at: 'http://party.test/a' }),
      'linkDamaged',
    ],
    ['a shelf that climbs', hostedShelf('ferry/', 'Up', { Up: `../${LIST}` }), 'linkDamaged'],
    ['too many files', listing(...many), 'linkTooLarge'],
    ['too many bytes', listing({ path: 'a.mp4', size: 33e9 }), 'linkTooLarge'],
    [
      'a story that is far larger than listed',
      { ...ferry(), 'ferry/film/story.twee': Buffer.alloc(34e6) },
      'linkTooLarge',
    ],
    ['a ZIP that breaks off', { 'a.zip': halfOf(zipOf(FERRY), 'close') }, 'linkCutShort', 'a.zip'],
    [
      'a story that breaks off',
      { ...ferry(), 'ferry/film/story.twee': halfOf(':: Start', 'close') },
      'linkCutShort',
    ],
  ])('is named, and costs nothing that was open: %s', async (_, files, why, path = 'ferry/') => {
    const programme = await tab()();
    await programme.add(drop(FERRY));
    await programme.openLink((await serveFilms(files)).at(path));
    expect([whyNot(programme), programme.title.value]).toEqual([why, 'Ferry']);
  });

  test('is refused like a dropped one if it is a ZIP that points outside itself', async () => {
    const site = await serveFilms({ 'a.zip': zipOf({ '../a.twee': ':: Start' }) });
    expect((await opened(site.at('a.zip'))).links.failed.value?.error.message).toContain('points outside it');
  });

  test('is not asked for if it has a password, another scheme, or a served folder’s token', async () => {
    const site = await serveFilms(ferry('folder/token/'));
    const links = [
      site.at('').replace('//', '//me:secret@'),
      'javascript:alert(1)',
      site.at('x/../folder/token/'),
    ];
    const causes = await Promise.all(
      links.map(async (link) => whyNot(await opened(link, `http://${site.host}`))),
    );
    expect([causes, site.asked()]).toEqual([['linkInvalid', 'linkInvalid', 'linkBarred'], []]);
  });

  test('may not redirect to the site’s own files', async () => {
    const own = await serveFilms({ 'own.twee': FERRY['story.twee'] });
    const site = await serveFilms({ ...ferry(), 'ferry/film/story.twee': redirectTo(own.at('own.twee')) });
    expect(whyNot(await opened(site.at('ferry/'), `http://${own.host}`))).toBe('linkBarred');
  });

  test.each([
    ['linkRefused', 'http://party.test', true, true],
    ['linkMixed', 'https://party.test', false, true],
    ['linkUnreachable', 'http://party.test', false, true],
    ['linkOffline', 'http://party.test', false, false],
  ])('is %s when the browser gives no reason', async (why, origin, isThere, onLine) => {
    vi.stubGlobal('navigator', { onLine });
    vi.stubGlobal('fetch', async (_: URL, { mode }: RequestInit) => {
      if (isThere && mode === 'no-cors') return new Response();
      throw new TypeError('Failed to fetch');
    });
    expect(whyNot(await opened('http://films.test/ferry/', origin))).toBe(why);
  });

  test('is given up on when its server says nothing', async () => {
    vi.useFakeTimers();
    vi.stubGlobal(
      'fetch',
      (_: URL, { signal }: RequestInit) =>
        new Promise((_resolve, reject) =>
          signal?.aborted ? reject(signal.reason) : signal?.addEventListener('abort', reject),
        ),
    );
    const opening = opened('http://films.test/a.zip');
    await vi.advanceTimersByTimeAsync(30_000);
    expect(whyNot(await opening)).toBe('linkSilent');
  });

  test('offers its page, and a command only if that is safe to paste', () => {
    expect(waysRound(`https://films.test/a/${LIST}`, 'linkRefused')?.page.href).toBe('https://films.test/a/');
    const commands = ['a.zip', 'a.zip?a&b', 'a;b.zip'].map(
      (path) => waysRound(`https://films.test/${path}`, 'linkRefused')?.command,
    );
    expect(commands).toEqual(['npm start -- https://films.test/a.zip', undefined, undefined]);
  });
});

test.each(['Cancel', 'a drop'])('a download shows how far it is, and is ended by %s', async (by) => {
  const site = await serveFilms({
    'a.zip': halfOf(Buffer.concat([zipOf(FERRY), Buffer.alloc(1e5)]), 'hang'),
  });
  const programme = await tab()();
  const { loading } = programme.links;
  const opening = programme.openLink(site.at('a.zip'));
  await until(() => loading.value?.bytes && loading.value.bytes * 2 === loading.value.total);
  await Promise.all([opening, by === 'Cancel' ? programme.links.cancel() : programme.add(drop(FERRY))]);
  expect([loading.value, whyNot(programme), programme.title.value]).toEqual([
    undefined,
    undefined,
    by === 'Cancel' ? '' : 'Ferry',
  ]);
});
