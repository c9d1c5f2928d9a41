// Says what was found. Where that is not enough to play, it says what is missing.
import { t } from '../words';
import { groupedBy } from './grouped';
import { itemsOf, type Identified } from './identify';
import { baseName, commonFolder, extensionOf, isArchiveName, stemOf } from './names';
import type { Recognised, Title } from './recognise';
import { unfinishedIn } from '../shelf/unfinished';
import { topPages, type Work } from './work';

const MOST_NAMED = 5;

const listed = (names: string[]): string =>
  [
    ...names.slice(0, MOST_NAMED),
    ...(names.length > MOST_NAMED ? [`+${names.length - MOST_NAMED}`] : []),
  ].join(', ');

const namesOf = (items: Identified[]): string => listed(items.map(({ source }) => baseName(source.path)));

/** The name to show for a title's folder or file. An archive or a story loses its extension. */
export const titleOfPath = (path: string): string =>
  isArchiveName(path) || /\.(x?html?|twee|rar|7z)$/i.test(path) ? stemOf(path) : baseName(path);

/** The name of each title on a shelf: its story's title if no other has the same, or else its path. */
export function titleNames(titles: readonly Title[]): string[] {
  const top = commonFolder(titles.map(({ path }) => path));
  const own = titles.map(({ work }) => ('film' in work ? work.film?.story?.title : undefined));
  const holders = groupedBy(own, (title) => title ?? '');
  return titles.map(({ path }, index) => {
    const title = own[index];
    const isTelling = title && holders.get(title)?.length === 1;
    return isTelling ? title : path.slice(top.length).split('/').map(titleOfPath).join(' · ');
  });
}

/** The message for a title whose direct.json does not lead to a video. */
export function missingVideoNote(items: readonly Identified[]): string | undefined {
  const [direct] = itemsOf(items, 'video').length > 0 ? [] : itemsOf(items, 'direct');
  return direct && t(direct.video ? 'videoElsewhere' : 'videoUnnamed', { path: direct.video });
}

function missingParts({ film, items }: Extract<Work, { kind: 'netflix-film' }>): string[] {
  const parts = [
    ...(itemsOf(items, 'video').length > 0 ? [] : [t('video')]),
    ...(film.mapFile ? [] : [t('segmentMap')]),
    ...(film.rulesFile ? [] : [t('moments')]),
  ];
  return parts.length > 0 ? [missingVideoNote(items) ?? t('stillMissing', { parts: parts.join(', ') })] : [];
}

function whyNothing(items: Identified[]): string {
  const pages = topPages(items);
  const videos = itemsOf(items, 'video');
  if (pages.length > 1) return t('severalPages', { names: namesOf(pages) });
  if (videos.length > 0) return t('onlyVideos', { names: namesOf(videos) });
  return items.length > 0 ? t('foundNothing', { names: namesOf(items) }) : t('foundNoFiles');
}

/** Everything that keeps a title from playing, the cause first. Empty for a title that plays. */
export const problemsOf = (work: Work): string[] => [...unfinishedIn(work), ...faultsOf(work)];

function faultsOf(work: Work): string[] {
  if (work.kind === 'web-story') return [];
  if (work.kind === 'twine-film') return work.film.faults;
  const refusals = itemsOf(work.items, 'refused', 'unrelated').filter(
    ({ kind, mayBeTitle }) => kind === 'refused' || mayBeTitle,
  );
  const messages = refusals.map(({ message }) => message);
  if (work.kind === 'nothing')
    return refusals.length > 0 && refusals.length === work.items.length
      ? messages
      : [...messages, whyNothing(work.items)];
  const missing = missingParts(work);
  // The missing half may be a JSON file that is too broken to be recognised.
  const suspects = itemsOf(work.items, 'unrelated').filter(
    ({ source, mayBeTitle }) => !mayBeTitle && extensionOf(source.path) === 'json',
  );
  const causes = work.film.story
    ? []
    : [...refusals, ...suspects.slice(0, MOST_NAMED)].map(({ message }) => message);
  return [...causes, ...missing, ...work.film.faults];
}

/** A line that names the titles, and then one for each thing that will not play or is no title. */
function describeShelf({ titles, leftovers }: Extract<Recognised, { kind: 'shelf' }>): string[] {
  const names = titleNames(titles);
  const all = titles.map(({ work }, at) => ({ name: names[at] ?? '', cause: problemsOf(work)[0] ?? '' }));
  return [
    t('foundShelf', { count: names.length, names: listed(names) }),
    ...all.filter(({ cause }) => cause).map((title) => t('willNotPlay', title)),
    ...leftovers.map(({ name, cause }) => t('passedOver', { name, cause })),
  ];
}

export function describe(found: Recognised): string {
  const lines = found.kind === 'shelf' ? describeShelf(found) : [describeWork(found), ...unfinishedIn(found)];
  // A file's name may hold control codes that a terminal would obey.
  return lines.join('\n').replace(/(?!\n)\p{Cc}/gu, '?');
}

function describeWork(found: Work): string {
  if (found.kind === 'web-story')
    return t(found.film?.playsOwnClips ? 'foundOwnClips' : 'foundWebStory', {
      name: baseName(found.page.path),
    });
  if (found.kind === 'twine-film') {
    const { scenes, paths } = found.film;
    const count = [...scenes.values()].filter(({ clip, still }) => clip ?? still).length;
    return t('foundTwineFilm', { name: baseName(paths[0] ?? ''), count, total: scenes.size });
  }
  if (found.kind === 'nothing') return problemsOf(found).join('\n');
  const names = namesOf(itemsOf(found.items, 'story', 'video'));
  return [t('foundNetflixFilm', { names }), ...missingParts(found)].join(' ');
}
