// What kind of thing the files of one title make.
import type { Assembly } from '../engine/assemble';
import { assembleTwine, type TwineAssembly } from '../twine/assemble';
import { itemsOf, mediaAmong, type Identified } from './identify';
import { extensionOf, folderOf } from './names';
import type { Source } from './source';
import { assembleHalves, candidates, inLanguage } from './story-files';
import { mainPage } from './web-story';

export type Work = { items: Identified[] } & (
  | { kind: 'twine-film'; film: TwineAssembly }
  /** It may lack its video or a half of its story. */
  | { kind: 'netflix-film'; film: Assembly }
  /** `film` is what a Twine page would be in our player. */
  | { kind: 'web-story'; page: Source; film?: TwineAssembly }
  | { kind: 'nothing' }
);

const depthOf = ({ source }: Identified): number => source.path.split('/').length;

/** The pages that lie least deep. */
export function topPages(items: readonly Identified[]): Identified[] {
  const pages = itemsOf(items, 'page', 'twine').filter(
    (item) => item.kind === 'page' || item.stories[0]?.isPublished,
  );
  const depth = pages.reduce((least, page) => Math.min(least, depthOf(page)), Infinity);
  return pages.filter((page) => depthOf(page) === depth);
}

function twineWork(items: Identified[], page: Identified | undefined, named?: string): Work {
  const media = mediaAmong(items);
  const stories = itemsOf(items, 'twine').flatMap((item) => item.stories);
  const film = assembleTwine(stories, media, named);
  const ownPage = items.find(({ source }) => source.path === film.paths[0]);
  if (film.isWebStory && ownPage) return { kind: 'web-story', items, page: ownPage.source, film };
  if (named !== undefined || !page || page === ownPage) return { kind: 'twine-film', items, film };
  // Twee lies beside a page that was probably built from it.
  const built = page.kind === 'twine' ? assembleTwine(page.stories, media) : undefined;
  const hasClips = [...film.scenes.values()].some(({ clip }) => clip);
  const isPagePlayed =
    !film.isDirected &&
    (built?.playsOwnClips || (!hasClips && !(page.kind === 'page' && page.nature === 'plain')));
  return isPagePlayed
    ? { kind: 'web-story', items, page: page.source, film: built }
    : { kind: 'twine-film', items, film };
}

/** Whether the page is the title. It may instead be a film's readme, or the player that came with a film. */
function isPlayedByItself(page: Identified, items: Identified[], hasStoryFile: boolean): boolean {
  if (page.kind !== 'page') return false;
  if (page.nature === 'story') return true;
  const isUnder = ({ source }: Identified): boolean => source.path.startsWith(folderOf(page.source.path));
  const videos = itemsOf(items, 'video');
  // The first page may be only a title, which links to the one that plays.
  const hasPlayer = itemsOf(items, 'page').some((each) => isUnder(each) && each.nature !== 'plain');
  return !hasStoryFile && (videos.length === 0 || (hasPlayer && videos.every(isUnder)));
}

/** `named` is the path of the one file that the command was given. */
export function workAmong(items: Identified[], named?: string): Work {
  const own = items.find(({ source }) => source.path === named);
  if (own?.kind === 'page') return { kind: 'web-story', items, page: own.source };
  const pages = own ? [] : topPages(items);
  const mainPath = mainPage(pages.map(({ source }) => source.path));
  const page = pages.find(({ source }) => source.path === mainPath);

  const halves = itemsOf(items, 'story');
  const videoPath =
    named ?? itemsOf(items, 'video').toSorted((a, b) => b.source.size - a.source.size)[0]?.source.path;
  const [map, rules] = (['map', 'rules'] as const).map((half) =>
    inLanguage(candidates([halves], half, videoPath), []),
  );
  const isWhole = !!map && !!rules;
  if (own ? own.kind === 'twine' : !isWhole && itemsOf(items, 'twine').length > 0)
    return twineWork(items, page, named);

  const isBroken = ({ source }: Identified): boolean => /^js(on)?$/.test(extensionOf(source.path));
  const hasStoryFile = halves.length > 0 || itemsOf(items, 'refused').some(isBroken);
  if (page && !isWhole && isPlayedByItself(page, items, hasStoryFile))
    return { kind: 'web-story', items, page: page.source };
  return hasStoryFile
    ? { kind: 'netflix-film', items, film: assembleHalves(map?.file, rules?.file) }
    : { kind: 'nothing', items };
}
