// What kind of thing a path on the command line is.
import { readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { isStoryPage, mainPage } from '../player/files/web-story';
import { isPageName } from '../player/twine/read-file';
import { filesUnder } from '../relay/walk';
import { twineFilmAt } from './twine-film';

export type Work = { kind: 'film'; path: string } | { kind: 'web-story'; page: string };

function pageIn(folder: string): string | undefined {
  const page = mainPage(filesUnder(folder, { maxDepth: 1 }));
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
  const isStory = !isFolder || isStoryPage(readFileSync(page, 'latin1'), filesUnder(path));
  return isStory ? { kind: 'web-story', page } : { kind: 'film', path };
}
