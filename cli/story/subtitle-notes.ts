import type { Work } from '../../stories/files/work';
import { lateSubtitlesIn } from '../../stories/twine/footage/late-subtitles';

const clockTime = (ms: number): string =>
  [ms / 3_600_000, (ms / 60_000) % 60, (ms / 1000) % 60]
    .map((part) => String(Math.floor(part)).padStart(2, '0'))
    .join(':');

/** What `story check` says about a Twine film's subtitles that start too late. */
export async function subtitleNotes(work: Work): Promise<string[]> {
  if (work.kind !== 'twine-film') return [];
  const sources = new Map(work.items.map(({ source }) => [source.path, source]));
  const late = await lateSubtitlesIn(work.film.scenes.values(), (path) => sources.get(path));
  return late.map(({ path, startMs, areMoved }) =>
    areMoved
      ? `${path} starts at ${clockTime(startMs)}, as on an editor's timeline. The player leaves out the hours.`
      : `${path} starts at ${clockTime(startMs)}, after its clip has ended, so it never shows. Time it from the clip's start.`,
  );
}
