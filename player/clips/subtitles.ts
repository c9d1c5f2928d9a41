/** A film of clips has subtitle files for each scene. The viewer chooses once, among their languages. */
import { t } from '../../ui/words/player';
import type { Source } from '../../stories/files/source';
import { describeFile, labelledTracks, type SubtitleTrack, type Unlabelled } from '../subtitles/offered';
import { subtitleNames } from '../../stories/twine/footage/footage';
import { nameFinder } from '../../stories/twine/footage/names';

/** The id of the track whose files name no language. It stands in wherever a scene lacks the chosen one. */
const UNNAMED = 'clips';

/** A scene's name may hold dots or a word that is also a language, so the language is read from what follows it. */
function trackOf(scene: string, file: Source): Unlabelled {
  const find = nameFinder([scene]);
  const track = describeFile(file, subtitleNames(file.path).find((name) => find([name])) ?? scene);
  const kind = [track.language, track.isForced && 'forced', track.isForHardOfHearing && 'sdh'];
  return { ...track, id: [UNNAMED, ...kind.filter(Boolean)].join('.') };
}

/** A scene's files after more are dropped. One that names no language replaces all the earlier ones. */
export const withDropped = (scene: string, earlier: Source[], dropped: Source[]): Source[] =>
  dropped.some((file) => trackOf(scene, file).id === UNNAMED) ? dropped : [...dropped, ...earlier];

/** Gives the tracks on offer, each with the file that it has for a scene. */
export function clipTracks(filesByScene: ReadonlyMap<string, Source[]>): (scene?: string) => SubtitleTrack[] {
  const byScene = new Map(
    [...filesByScene].map(([scene, files]) => [scene, files.map((file) => trackOf(scene, file))]),
  );
  const distinct = new Map(
    [...byScene.values()].flat().map((track) => [track.id, { ...track, file: undefined }]),
  );
  const tracks = labelledTracks([...distinct.values()]).map((track) =>
    track.id === UNNAMED ? { ...track, label: t('subtitles') } : track,
  );
  return (scene = '') => {
    const own = byScene.get(scene) ?? [];
    return tracks.map((track) => {
      const unnamed = track.isForced ? undefined : own.find(({ id }) => id === UNNAMED);
      return { ...track, file: (own.find(({ id }) => id === track.id) ?? unnamed)?.file };
    });
  };
}
