// What kind of thing a path on the command line is.
import { readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { isPageName } from '../player/twine/read-file';
import { filesUnder } from '../relay/walk';
import { twineFilmAt } from './twine-film';

export type Work = { kind: 'film'; path: string } | { kind: 'web-story'; page: string };

const STORY_MARKUP =
  /<tw-storydata|id="store-?area"|<visual-novel|class="reveal"|\bink(\.min)?\.js|choicescript|h5p/i;
const FILM_FILE = /\.(mp4|m4v|mkv|webm|mov|ogv|avi)$|(segment|moment)[^/\\]*\.js(on)?$/i;

/** A folder's index page, or else its only one. */
function pageIn(folder: string): string | undefined {
  const pages = filesUnder(folder, { maxDepth: 1 }).filter(isPageName);
  const page = pages.find((name) => /^index\./i.test(name)) ?? (pages.length === 1 ? pages[0] : undefined);
  return page && join(folder, page);
}

/** Twee with no clip yet is a film too, but not where there is a page to open instead. */
function isShotFromTwine(path: string): boolean {
  const film = twineFilmAt(path);
  return !!film && !film.isWebStory && [...film.scenes.values()].some(({ clip }) => clip);
}

export function workAt(path: string): Work {
  const isFolder = statSync(path).isDirectory();
  const page = isFolder ? pageIn(path) : isPageName(path) ? path : undefined;
  if (!page || isShotFromTwine(path)) return { kind: 'film', path };
  // A film may come with a page of its own, and a web story with clips.
  const isStory =
    !isFolder ||
    STORY_MARKUP.test(readFileSync(page, 'latin1')) ||
    !filesUnder(path).some((each) => FILM_FILE.test(each));
  return isStory ? { kind: 'web-story', page } : { kind: 'film', path };
}
