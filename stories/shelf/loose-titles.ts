// Titles whose files lie loose in the shelf's own folder, among those of other titles.
import { nameKey } from '../../shared/text/file-names';
import { assembleTwine } from '../twine/assemble';
import { groupedBy } from '../files/grouped';
import type { TitleFiles } from './folder-titles';
import { bareHead, isSameStory, type Head } from './heads';
import { itemsOf, mediaAmong, type Identified } from '../files/identify';
import { MENDED, folderOf, originalStem, stemOf } from '../files/names';
import { looksLikeTitle, thingsAmong } from './things';
import { isIndexPage, isWebFile, showsVideo } from '../files/web-story';

/** Every loose title is given every shared file. Past this many pairs they are given none, to bound the cost. */
const MAX_SHARED_PAIRS = 1_000_000;

/** Episodes in one folder, where the names of each one's files start with that of its video. */
export function episodesAmong(items: readonly Identified[]): TitleFiles[] {
  const stems = new Map(
    itemsOf(items, 'video')
      .filter(({ source }) => !stemOf(source.path).endsWith(MENDED))
      .map(({ source: { path } }) => folderOf(path) + originalStem(path))
      .map((stem) => [nameKey(stem), stem]),
  );
  const stemFor = ({ source: { path } }: Identified): string =>
    [...path.matchAll(/[-._ ]/g)]
      .map(({ index }) => stems.get(nameKey(path.slice(0, index))))
      .findLast(Boolean) ?? '';
  const byStem = groupedBy(items, stemFor);
  const episodes = [...byStem].filter(
    ([stem, own]) => stem && itemsOf(own, 'story').some(({ file }) => file.map),
  );
  const pictures = itemsOf(byStem.get('') ?? [], 'picture');
  const shared = episodes.length * pictures.length > MAX_SHARED_PAIRS ? [] : pictures;
  return episodes.length < 2 ? [] : episodes.map(([path, own]) => ({ path, items: [...own, ...shared] }));
}

/** The heads of one story: a Twee file and the page published from it, say. */
type Versions = [Head, ...Head[]];

function storiesAmong(heads: readonly Head[], items: readonly Identified[], top: string): Versions[] {
  const films = heads.filter(({ kind }) => kind === 'film');
  const stories = [
    ...groupedBy(films, ({ twine }) => (twine ? `twine ${twine.title}` : '')).values(),
  ].flatMap(([first, ...others]): Versions[] => {
    if (!first) return [];
    const isVersion = (head: Head): boolean => !head.twine || isSameStory(head, first);
    return [
      [first, ...others.filter(isVersion)],
      ...others.filter((head) => !isVersion(head)).map((head): Versions => [head]),
    ];
  });
  const pages = itemsOf(items, 'page').filter(
    ({ source, nature }) => folderOf(source.path) === top && nature !== 'plain',
  );
  const index = pages.find(({ source }) => isIndexPage(source.path));
  return [...stories, ...(index ? [index] : pages).map((page): Versions => [bareHead(page, 'page')])];
}

/** Loose videos, and folders of them. A story takes those that it plays. The rest may be films that lack a story. */
function footageFor({ item, twine }: Head, footage: Identified[][], top: string): Identified[][] {
  const isLoose = (thing: Identified[]): boolean =>
    folderOf(thing[0]?.source.path ?? '') === top && thing.length === 1;
  if (item.kind === 'page') return item.showsVideo ? footage : [];
  if (!twine) return footage.some(isLoose) ? footage.filter(isLoose) : footage;
  if (footage.length === 0) return [];
  const { scenes, story } = assembleTwine([twine], mediaAmong(footage.flat()));
  const clips = new Map([...scenes].flatMap(([name, { clip }]) => (clip ? [[clip, name] as const] : [])));
  if (clips.size === 0) return twine.passages.some(({ text }) => showsVideo(text)) ? footage : [];
  const takeOf = (path: string): string => folderOf(path) + nameKey(originalStem(path));
  const takes = new Set([...clips.keys()].map(takeOf));
  // Most films have a Start.mp4, so that alone does not tie a folder to a page that can play without it.
  const isTelling = ({ source: { path } }: Identified): boolean =>
    folderOf(path) === top
      ? takes.has(takeOf(path))
      : clips.has(path) && (!twine.isPublished || clips.get(path) !== story.initialSegment);
  return footage.filter((thing) => thing.some(isTelling));
}

/** Whether a file that is no head could be a part of this story. */
function mayBelongTo({ item: own, twine }: Head, { kind, source }: Identified): boolean {
  if (kind === 'twine') return !!twine && !twine.isPublished;
  if (kind === 'story' || kind === 'direct') return own.kind === 'story';
  if (kind === 'page') return own.kind === 'page';
  return (
    kind === 'picture' ||
    kind === 'sound' ||
    kind === 'subtitles' ||
    (own.kind !== 'story' && isWebFile(source.path))
  );
}

/** `items` are the files that no folder's title has taken, and `heads` are the heads in `top` itself. */
export function looseTitles(items: readonly Identified[], heads: readonly Head[], top: string): TitleFiles[] {
  const episodes = episodesAmong(items);
  const taken = new Set(
    episodes.flatMap((episode) => episode.items.filter(({ kind }) => kind !== 'picture')),
  );
  const stories = storiesAmong(
    heads.filter(({ item }) => !taken.has(item)),
    items,
    top,
  );
  for (const { item } of stories.flat()) taken.add(item);

  const others = [
    ...thingsAmong(
      items.filter((item) => !taken.has(item)),
      new Set([top]),
    ).values(),
  ];
  const things = stories.length * (items.length - taken.size) > MAX_SHARED_PAIRS ? [] : others;
  const isFootage = (thing: Identified[]): boolean =>
    itemsOf(thing, 'video').length > 0 && itemsOf(thing, 'story', 'twine', 'page').length === 0;
  const isStoryPart = (thing: Identified[]): boolean =>
    thing.every(
      ({ kind, source }) =>
        folderOf(source.path) === top && ['twine', 'story', 'direct', 'page'].includes(kind),
    );
  const footage = things.filter(isFootage);
  const shared = things.filter((thing) => isStoryPart(thing) || !looksLikeTitle(thing)).flat();

  return [
    ...episodes,
    ...stories.map((versions) => {
      const [head] = versions;
      const { path } = head.item.source;
      const own = versions.map(({ item }) => item);
      const parts = shared.filter((item) => mayBelongTo(head, item));
      return {
        path,
        page: head.kind === 'page' ? path : undefined,
        items: [...own, ...parts, ...footageFor(head, footage, top).flat()],
      };
    }),
  ];
}
