// The published page, and the player's files that go with it.
import { readFile, readdir } from 'node:fs/promises';
import { join } from 'node:path';
import { escapeUTF8 as escaped } from 'entities/escape';
import { fromBytes } from '../../stories/files/source';
import { LIST_NAME, addressIn, type List } from '../../stories/published/list';
import { counted } from '../../stories/text/counted';
import type { Bundle, Stored } from './bundle';

const PLAYER = 'player/';

const stored = (at: string, content: Uint8Array | string): Stored => ({
  at,
  source: fromBytes(typeof content === 'string' ? Buffer.from(content) : content, at),
});

/** How long a film is, or how many titles a shelf has. */
export function extentOf(list: List): string | undefined {
  if (list.kind === 'shelf') return counted(list.titles.length, 'title');
  return list.lengthMs
    ? `About ${counted(Math.max(1, Math.round(list.lengthMs / 60_000)), 'minute')}`
    : undefined;
}

function summaryOf(list: List): string {
  const kind = list.kind === 'film' ? 'An interactive film' : 'Interactive films';
  const extent = extentOf(list);
  const facts = `${kind}${list.author ? ` by ${list.author}` : ''}.${extent ? ` ${extent}.` : ''}`;
  return [list.description, facts].filter(Boolean).join(' ');
}

/** Sites that show a preview run no script, and want the picture's whole address. */
function tagsOf({ list, preview }: Bundle, address?: string): string[] {
  const image = address && preview && addressIn(address, preview);
  const tags = [
    ['name', 'show-of-hands:list', LIST_NAME],
    ['name', 'description', summaryOf(list)],
    ['name', 'author', list.author],
    ['property', 'og:type', 'website'],
    ['property', 'og:title', list.title],
    ['property', 'og:description', summaryOf(list)],
    ['property', 'og:url', address],
    ['property', 'og:image', image],
    ['name', 'twitter:card', image ? 'summary_large_image' : 'summary'],
  ];
  return tags.flatMap(([attribute, name, content]) =>
    content ? `<meta ${attribute}="${name}" content="${escaped(content)}">` : [],
  );
}

/** What is seen until the player's script has loaded and replaces it. */
const placeholderOf = (list: List): string =>
  `<main class="player"><div class="screen"><div class="column"><h1 dir="auto">${escaped(list.title)}</h1>` +
  `<p class="lede" dir="auto">${escaped(summaryOf(list))}</p></div></div></main>`;

/** `built` is the page of the player on a site. `address` is where the published page will be, ending in a slash. */
function pageOf(built: string, bundle: Bundle, address?: string): string {
  const { list } = bundle;
  const head = [`<title>${escaped(list.title)}</title>`, ...tagsOf(bundle, address), ''].join('\n');
  // The replacements are functions, because "$&" in a title would otherwise be a pattern.
  return built
    .replaceAll('"/play/', `"${PLAYER}`)
    .replace(/<title>.*?<\/title>/, () => head)
    .replace('<div id="app">', (start) => start + placeholderOf(list));
}

/** Everything that is published, with the list last. `dist` holds the built player. */
export async function withPlayer(bundle: Bundle, dist: string, address?: string): Promise<Stored[]> {
  const built = join(dist, 'web/play');
  const assets = (await readdir(join(built, 'assets'))).map((name) => `assets/${name}`);
  const copies = [...assets, 'THIRD-PARTY-NOTICES.txt'].map(async (path) =>
    stored(PLAYER + path, await readFile(join(built, path))),
  );
  return [
    ...(await Promise.all(copies)),
    stored(`${PLAYER}LICENSE.txt`, await readFile(join(dist, '../LICENSE'))),
    // GitHub Pages would otherwise run Jekyll, which drops some files and rewrites others.
    stored('.nojekyll', ''),
    stored('index.html', pageOf(await readFile(join(built, 'index.html'), 'utf8'), bundle, address)),
    ...bundle.files,
  ];
}
