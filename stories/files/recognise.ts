// Decides what was handed over, for the command, the story tool and the player alike.
import { isClutter } from '../../shared/text/file-names';
import { openArchive } from '../archive/open-archive';
import { identifyAll, identifyByName, itemsOf, type Identified } from './identify';
import { extensionOf, folderOf, isArchiveName, kindByName, stemOf } from './names';
import type { Source } from './source';
import { holdsStory, isCompanion, startsAtTop, titlesAmong } from './titles';
import { workAmong, type Work } from './work';

export interface Title {
  /** Its folder or archive, or else the file that it goes by. */
  path: string;
  work: Work;
}

export type Recognised = Work | { kind: 'shelf'; titles: Title[]; items: Identified[] };

const isInside = ({ source }: Identified, folder: string): boolean => source.path.startsWith(`${folder}/`);

/** An archive that was named is the whole of it, but for the video that lies beside a pack. */
async function namedArchive(archive: Source, beside: Source[]): Promise<Identified[]> {
  const inside = await openArchive(archive);
  if (itemsOf(inside, 'story').length === 0 || itemsOf(inside, 'video').length > 0) return inside;
  const media = await identifyByName(beside.filter(({ path }) => kindByName(path) && folderOf(path) === ''));
  const companions = media.filter((item) => isCompanion(item, archive.path));
  const [video, ...others] = itemsOf(media, 'video');
  if (itemsOf(companions, 'video').length > 0 || !video || others.length > 0)
    return [...inside, ...companions];
  return [...inside, ...media.filter((item) => isCompanion(item, stemOf(video.source.path)))];
}

/** A video that was named takes its story from the pack of its name, or else from the only pack beside it. */
async function withPackOf(video: Identified, items: Identified[]): Promise<Identified[]> {
  const paths = items.map(({ source }) => source.path.replace(/\/.*/, ''));
  const archives = [...new Set(paths.filter(isArchiveName))];
  const packs = itemsOf(items, 'story').some(
    ({ source }) => !archives.some((path) => source.path.startsWith(path)),
  )
    ? []
    : archives.filter((path) => extensionOf(path) === 'intpak');
  const pack =
    archives.find((path) => isCompanion(video, path)) ?? (packs.length === 1 ? packs[0] : undefined);
  if (!pack) return items;
  // The relay lists an archive's files in its place.
  const unopened = items.find(({ source }) => source.path === pack);
  const inside = unopened ? await openArchive(unopened.source) : items.filter((item) => isInside(item, pack));
  if (itemsOf(inside, 'story', 'refused').length === 0) return items;
  return [...inside, ...items.filter((item) => isCompanion(item, stemOf(video.source.path)))];
}

/** In a folder that holds a story, an archive that holds none is something else: raw footage, say. */
async function withArchivesOpened(items: Identified[]): Promise<Identified[]> {
  const isWhole = startsAtTop(items);
  const hasStory = holdsStory(items);
  const opened: Identified[] = [];
  for (const item of items) {
    const { inFolder } = item.source;
    const inside =
      item.kind === 'archive' && !(isWhole && inFolder) ? await openArchive(item.source) : [item];
    opened.push(...(hasStory && inFolder && !holdsStory(inside) ? [item] : inside));
  }
  return opened;
}

async function itemsAround(named: Source, others: Source[]): Promise<Identified[]> {
  const [own] = await identifyAll([named]);
  if (!own || own.kind === 'page') return own ? [own] : [];
  if (own.kind === 'archive') return namedArchive(named, others);
  // A published story is whole, and may lie among thousands of other downloads.
  const isPublished = own.kind === 'twine' && own.stories.every((story) => story.isPublished);
  const wanted = isPublished
    ? others.filter(({ path }) => !/\.(x?html?|txt|js|json|tw\w*)$/i.test(path))
    : others;
  const items = [own, ...(await identifyByName(wanted))];
  return own.kind === 'video' ? withPackOf(own, items) : items;
}

/** `named` is the path of the one file that the command was given, which the others lie around. */
export async function recognise(given: readonly Source[], named?: string): Promise<Recognised> {
  const sources = given
    .filter(({ path, inFolder }) => !inFolder || !path.split('/').slice(1).some(isClutter))
    .sort((a, b) => a.path.localeCompare(b.path));
  const own = sources.find(({ path }) => path === named);
  const items = own
    ? await itemsAround(
        own,
        sources.filter((source) => source !== own),
      )
    : await withArchivesOpened(await identifyByName(sources));
  const isOneFile = items.some(({ source }) => source === own);
  const titles = isOneFile ? [] : titlesAmong(items);
  if (titles.length < 2) return workAmong(items, isOneFile ? named : undefined);
  return {
    kind: 'shelf',
    items,
    titles: titles.map((title) => ({ path: title.path, work: workAmong(title.items) })),
  };
}
