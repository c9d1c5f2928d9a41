// Says what was found. Where that is not enough to play, it says what is missing.
import { t } from '../words';
import { itemsOf, type Identified } from './identify';
import { baseName, commonFolder, extensionOf, isArchiveName, stemOf } from './names';
import type { Recognised, Title } from './recognise';
import { topPages, type Work } from './work';

const MOST_NAMED = 5;

const listed = (names: string[]): string =>
  [
    ...names.slice(0, MOST_NAMED),
    ...(names.length > MOST_NAMED ? [`+${names.length - MOST_NAMED}`] : []),
  ].join(', ');

const namesOf = (items: Identified[]): string => listed(items.map(({ source }) => baseName(source.path)));

/** A folder's name as a title: an archive has no extension there, nor has a page. */
export const titleOfPath = (path: string): string =>
  isArchiveName(path) || /\.x?html?$/i.test(path) ? stemOf(path) : baseName(path);

/** Each story's own title where that tells it from the others, and else the way to its folder. */
export function titleNames(titles: readonly Title[]): string[] {
  const top = commonFolder(titles.map(({ path }) => path));
  const own = titles.map(({ work }) => ('film' in work ? work.film?.story?.title : undefined));
  return titles.map(({ path }, index) => {
    const title = own[index];
    const isTelling = title && own.indexOf(title) === own.lastIndexOf(title);
    return isTelling ? title : path.slice(top.length).split('/').map(titleOfPath).join(' · ');
  });
}

/** Why nothing plays where a title's video is elsewhere. */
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

/** Everything that keeps a title from playing, the cause first. */
export function problemsOf(work: Work): string[] {
  if (work.kind === 'web-story') return [];
  if (work.kind === 'twine-film') return work.film.faults;
  const refusals = itemsOf(work.items, 'refused');
  const messages = refusals.map(({ message }) => message);
  if (work.kind === 'nothing')
    return refusals.length > 0 && refusals.length === work.items.length
      ? messages
      : [...messages, whyNothing(work.items)];
  const missing = missingParts(work);
  // The half that is missing may be a file that is too broken to be known for one.
  const suspects = itemsOf(work.items, 'unrelated').filter(
    ({ source }) => extensionOf(source.path) === 'json',
  );
  const causes = work.film.story
    ? []
    : [...refusals, ...suspects.slice(0, MOST_NAMED)].map(({ message }) => message);
  return [...causes, ...missing, ...work.film.faults];
}

export function describe(found: Recognised): string {
  if (found.kind === 'shelf')
    return t('foundShelf', { count: found.titles.length, names: listed(titleNames(found.titles)) });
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
