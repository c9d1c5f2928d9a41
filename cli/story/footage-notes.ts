import type { Source } from '../../stories/files/source';
import type { Work } from '../../stories/files/work';
import { lateSubtitlesIn } from '../../stories/twine/footage/late-subtitles';
import { footageLengths, timesBeyondClips } from '../../stories/twine/footage/lengths';

const clockTime = (ms: number): string =>
  [ms / 3_600_000, (ms / 60_000) % 60, (ms / 1000) % 60]
    .map((part) => String(Math.floor(part)).padStart(2, '0'))
    .join(':');

/** What `story check` learns by opening a Twine film's footage: subtitles and marks whose times lie beyond their clip. */
export async function footageNotes(work: Work): Promise<{ notes: string[]; warnings: string[] }> {
  if (work.kind !== 'twine-film') return { notes: [], warnings: [] };
  const scenes = [...work.film.scenes.values()];
  const sources = new Map(work.items.map(({ source }) => [source.path, source]));
  const sourceAt = (path: string): Source | undefined => sources.get(path);
  const timed = scenes.filter(({ trim, atMs }) => trim ?? atMs);
  const late = await lateSubtitlesIn(scenes, sourceAt);
  const notes = late.map(({ path, startMs, areMoved }) =>
    areMoved
      ? `${path} starts at ${clockTime(startMs)}, as on an editor's timeline. The player leaves out the hours.`
      : `${path} starts at ${clockTime(startMs)}, after its clip has ended, so it never shows. Time it from the clip's start.`,
  );
  return { notes, warnings: timesBeyondClips(timed, await footageLengths(timed, sourceAt)) };
}
