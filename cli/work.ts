// What kind of thing a path on the command line is.
import { readFileSync, readdirSync, statSync } from 'node:fs';
import { join } from 'node:path';

export type Work = { kind: 'film'; path: string } | { kind: 'web-story'; page: string };

const PAGE = /\.x?html?$/i;
const STORY_MARKUP =
  /<tw-storydata|id="store-?area"|<visual-novel|class="reveal"|\bink(\.min)?\.js|choicescript|h5p/i;
const FILM_FILE = /\.(mp4|m4v|mkv|webm|mov|ogv|avi)$|(segment|moment)[^/\\]*\.js(on)?$/i;
const FILM_DEPTH = 4;

function entriesOf(folder: string): { name: string; isFolder: boolean }[] {
  try {
    return readdirSync(folder, { withFileTypes: true })
      .filter(({ name }) => !name.startsWith('.') && name !== 'node_modules')
      .map((entry) => ({ name: entry.name, isFolder: entry.isDirectory() }));
  } catch {
    return [];
  }
}

/** A folder's index page, or else its only one. */
function pageIn(folder: string): string | undefined {
  const pages = entriesOf(folder).filter(({ name, isFolder }) => !isFolder && PAGE.test(name));
  const page =
    pages.find(({ name }) => /^index\./i.test(name)) ?? (pages.length === 1 ? pages[0] : undefined);
  const path = page && join(folder, page.name);
  return path && statSync(path, { throwIfNoEntry: false })?.isFile() ? path : undefined;
}

const holdsFilm = (folder: string, depth = FILM_DEPTH): boolean =>
  entriesOf(folder).some(({ name, isFolder }) =>
    isFolder ? depth > 1 && holdsFilm(join(folder, name), depth - 1) : FILM_FILE.test(name),
  );

export function workAt(path: string): Work {
  if (!statSync(path).isDirectory())
    return PAGE.test(path) ? { kind: 'web-story', page: path } : { kind: 'film', path };
  // A film may come with a page of its own, and a web story with clips.
  const page = pageIn(path);
  const isStory = page && (STORY_MARKUP.test(readFileSync(page, 'latin1')) || !holdsFilm(path));
  return isStory ? { kind: 'web-story', page } : { kind: 'film', path };
}
