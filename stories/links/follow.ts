// Finds out what a link leads to: a published film or shelf, by its page or its list, or a ZIP.
import { percentDecoded } from '../../shared/text/file-names';
import { MAX_UNPACKED_GB } from '../archive/limits';
import { describe } from '../files/describe';
import { itemsOf } from '../files/identify';
import { baseName, isArchiveName } from '../files/names';
import { recognise, type Recognised } from '../files/recognise';
import type { Source } from '../files/source';
import { LIST_NAME, addressIn, readList, type Card, type List } from '../published/list';
import { LinkError, failure, type Cause } from './failure';
import { listedFiles } from './listed-files';
import { ask, bytesOf, checkedLink, counting, startOf, type Answer, type Chunks, type Web } from './web';

/** A shelf may hold shelves, down to this depth. */
export const MAX_SHELF_DEPTH = 3;
/** Room for the most files that a film may have, with long names. */
const MAX_LIST_BYTES = 8e6;
const HEAD_BYTES = 64 * 1024;
const LOGIN_ADDRESS = /\b(log|sign)[-_]?(in|on)\b|\b(sso|oauth2?|saml)\b/i;
/** A folder that has no list gives one of these, depending on its host. */
const NO_LIST: (Cause | undefined)[] = ['linkMissing', 'linkLogin', 'linkStatus', 'linkRefused'];

/** A title on a shelf. Nothing of it has been fetched. */
export interface LinkedTitle extends Card {
  address: string;
}

/** In each card, `picture` is a whole address. */
export type Linked = { address: string } & (
  | { kind: 'files'; sources: Source[]; found: Recognised; card?: Card }
  | { kind: 'shelf'; card: Card; titles: LinkedTitle[] }
);

const cardOf = ({ title, picture, lengthMs, description, author }: Card, address: string): Card => ({
  title,
  picture: picture && addressIn(address, picture),
  lengthMs,
  description,
  author,
});

async function fromList(web: Web, address: string, list: List): Promise<Linked> {
  const card = cardOf(list, address);
  if (list.kind === 'shelf') {
    const titles = list.titles.map((title) => ({
      ...cardOf(title, address),
      address: addressIn(address, title.list),
    }));
    return { kind: 'shelf', address, card, titles };
  }
  const sources = await listedFiles(web, address, list);
  const found = await recognise(sources);
  if (found.kind !== 'twine-film' && found.kind !== 'netflix-film') throw failure('linkNotAFilm', address);
  // A film in one video jumps about in it, so on a host without ranges the whole video comes first.
  if (found.kind === 'netflix-film')
    for (const { source } of itemsOf(found.items, 'video')) await source.prepare?.();
  return { kind: 'files', address, sources, found, card };
}

async function listIn(answer: Answer): Promise<List> {
  const list = readList(new TextDecoder().decode(await bytesOf(answer, MAX_LIST_BYTES)));
  if (typeof list !== 'string') return list;
  const isNamedAsList = new URL(answer.address).pathname.endsWith(`/${LIST_NAME}`);
  throw failure(
    list === 'newer' ? 'linkNewer' : isNamedAsList ? 'linkDamaged' : 'linkNotAFilm',
    answer.address,
  );
}

/** A name for a file or folder, made from somebody else's text. */
export const plainName = (text: string): string =>
  text
    .replace(/[\\/:\p{Cc}]/gu, ' ')
    .replace(/^[.\s]*/, '')
    .slice(0, 80)
    .trim() || 'film';

async function fromArchive(web: Web, asked: URL, { address, size, chunks }: Answer): Promise<Linked> {
  const name = plainName(percentDecoded(baseName(asked.pathname)));
  const limited = counting(chunks, (bytes) => {
    if (Math.max(size, bytes) > MAX_UNPACKED_GB * 1e9) throw failure('linkTooLarge', address);
    web.onProgress(bytes, size);
  });
  const archive = await web.keep(isArchiveName(name) ? name : `${name}.zip`, limited);
  const found = await recognise([archive]);
  if (found.kind === 'nothing') throw new LinkError(describe(found));
  // A redirect may end at a signed address, which would not last until a reload.
  return { kind: 'files', address: asked.href, sources: [archive], found };
}

async function* rejoined(head: Uint8Array, rest: Chunks): Chunks {
  yield head;
  yield* rest;
}

/** Asks for a file, and gives its start as text. The answer still holds all of it. */
async function peekAt(web: Web, url: URL): Promise<{ answer: Answer; text: string }> {
  const answer = await ask(web, url.href);
  const head = await startOf(answer.chunks, HEAD_BYTES);
  return {
    answer: { ...answer, chunks: rejoined(head, answer.chunks) },
    text: new TextDecoder().decode(head),
  };
}

const startsLikeList = (text: string): boolean => /^\s*\{/.test(text);

/** Goes by the content, since hosts give files any name and type. For a page, it gives the address that it has. */
async function open(web: Web, url: URL): Promise<Linked | URL> {
  const { answer, text } = await peekAt(web, url);
  if (text.startsWith('PK\x03\x04')) return fromArchive(web, url, answer).finally(answer.end);
  if (startsLikeList(text)) return fromList(web, answer.address, await listIn(answer));
  answer.end();
  const page = new URL(answer.address);
  const isSentToLogin = page.href !== url.href && LOGIN_ADDRESS.test(page.host + page.pathname);
  if (isSentToLogin || /type=["']?password/i.test(text)) throw failure('linkLogin', url.href);
  return page;
}

function listBeside({ origin, pathname }: URL): URL {
  const folder = /\.x?html?$/i.test(pathname)
    ? pathname.replace(/[^/]*$/, '')
    : pathname.replace(/\/?$/, '/');
  return new URL(origin + folder + LIST_NAME);
}

/** Undefined where there is no list. A fault in the list, or in a file that it names, is thrown. */
async function openBeside(web: Web, page: URL): Promise<Linked | undefined> {
  const { answer, text } = await peekAt(web, listBeside(page)).catch((error: unknown) => {
    if (error instanceof LinkError && NO_LIST.includes(error.why)) return { answer: undefined, text: '' };
    throw error;
  });
  if (answer && startsLikeList(text)) return fromList(web, answer.address, await listIn(answer));
  answer?.end();
  return undefined;
}

/**
 * Throws a LinkError. The list beside a page is tried before the page itself: a shelf's folder may have no page, and
 * the redirect that adds a last slash may not be readable from another site.
 */
export async function follow(web: Web, address: string): Promise<Linked> {
  const url = checkedLink(address);
  const namesFile = /\.(json|zip|intpak)$/i.test(url.pathname);
  const found = (namesFile ? undefined : await openBeside(web, url)) ?? (await open(web, url));
  if (!(found instanceof URL)) return found;
  const hasMoved = listBeside(found).href !== listBeside(url).href;
  const moved = hasMoved ? await openBeside(web, found) : undefined;
  if (!moved) throw failure('linkNotAFilm', url.href);
  return moved;
}
