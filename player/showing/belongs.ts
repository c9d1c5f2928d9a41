// Tells the missing or revised parts of the open title from the files of another title.
import type { Assembly } from '../../stories/engine/assemble';
import { itemsOf } from '../../stories/files/identify';
import { MENDED, stemOf } from '../../stories/files/names';
import type { Work } from '../../stories/files/work';
import type { TwineAssembly } from '../../stories/twine/assemble';
import type { OpenedFiles } from '../files/opened-files';

export const hasVideo = ({ items }: Work): boolean => itemsOf(items, 'video').length > 0;

export const hasStory = ({ kind, items }: Work): boolean =>
  kind === 'web-story' || itemsOf(items, 'story', 'twine').length > 0;

const hasStoryInFolder = ({ items }: Work): boolean =>
  itemsOf(items, 'story', 'twine').some(({ source }) => source.inFolder);

/** True if over half of the shorter list's names are in the other. */
function mostlyAgree(names: string[], others: string[]): boolean {
  const known = new Set(others);
  return names.filter((name) => known.has(name)).length * 2 > Math.min(names.length, others.length);
}

function isSameTwineStory(open: TwineAssembly, dropped: TwineAssembly): boolean {
  const nameOf = ({ story, paths }: TwineAssembly): string => story.title || stemOf(paths[0] ?? '');
  return nameOf(open) === nameOf(dropped) && mostlyAgree([...open.scenes.keys()], [...dropped.scenes.keys()]);
}

function isSameNetflixStory(open: Assembly, dropped: Assembly): boolean {
  const segmentsOf = ({ mapFile, rulesFile }: Assembly): string[] => [
    ...(mapFile?.map?.segments.keys() ?? rulesFile?.rules?.moments.keys() ?? []),
  ];
  const titles = new Set([open, dropped].flatMap(({ mapFile }) => mapFile?.map?.title || []));
  return titles.size < 2 && mostlyAgree(segmentsOf(open), segmentsOf(dropped));
}

function twineBelongs(open: OpenedFiles, work: Work, film: TwineAssembly): boolean {
  if (!open.hasStory.value) return !(hasStoryInFolder(work) && hasVideo(work));
  // An author drops the story again after each edit, and expects its clips to stay.
  const twine = open.twine.value;
  return !!twine && !hasStoryInFolder(work) && !hasVideo(work) && isSameTwineStory(twine, film);
}

function netflixBelongs(open: OpenedFiles, work: Work, film: Assembly): boolean {
  if (open.twine.value || open.webStory.value || (hasVideo(work) && open.video.value)) return false;
  if (!open.hasStory.value) return true;
  const hasBothHalves = !!film.story;
  if (hasBothHalves && (hasVideo(work) || hasStoryInFolder(work))) return false;
  // While the story is unfinished or faulty, any one half is an attempt to complete it.
  return (!hasBothHalves && !open.story.value) || isSameNetflixStory(open.assembly.value, film);
}

/** True if `work` adds to the open title. Otherwise it starts another, which inherits nothing. */
export function belongsTo(open: OpenedFiles, work: Work): boolean {
  if (!hasStory(work) && !hasVideo(work)) return true;
  if (open.isDemo.value || open.listed.value) return false;
  // Only Twine's pages can become films, by being given clips.
  if (work.kind === 'nothing') return !open.webStory.value || !!open.twine.value;
  if (work.kind === 'netflix-film') return netflixBelongs(open, work, work.film);
  return !!work.film && twineBelongs(open, work, work.film);
}

/** A lone video over a whole film is either a better copy of it or the next film's. The next drop will tell. */
export const mayStartAnother = (open: OpenedFiles, work: Work): boolean =>
  !!open.story.value &&
  !!open.video.value &&
  itemsOf(work.items, 'video').some(({ source }) => !stemOf(source.path).endsWith(MENDED));
