/** The subtitle tracks on offer, from files and from inside the video, and which of them to begin with. */
import { nameKey } from '../../shared/text/file-names';
import { t } from '../../ui/words/player';
import { best } from '../../stories/files/best';
import type { Track } from '../../stories/container/container';
import { MENDED, baseName, stemOf } from '../../stories/files/names';
import type { Source } from '../../stories/files/source';
import { labelled } from '../../stories/text/labels';
import { languageInName, languageRank, tidyLanguage } from '../../stories/text/languages';

export interface SubtitleTrack {
  /** A file's path, or the video's name and the track's number. */
  id: string;
  label: string;
  language: string;
  isForced: boolean;
  isForHardOfHearing: boolean;
  /** Whether it is inside the video, or named after it. */
  isTheVideos: boolean;
  isUsable: boolean;
  file?: Source;
  inside?: Track;
}

const FORCED = /(?<![a-z])(forced|foreign|signs)(?![a-z])/i;
const HARD_OF_HEARING = /(?<![a-z])(sdh|cc)(?![a-z])/i;

export type Unlabelled = Omit<SubtitleTrack, 'label'>;

/** A mended copy goes by its original's name. */
const titleOf = (videoPath: string): string => stemOf(videoPath).replace(new RegExp(`${MENDED}$`), '');
const isNamedAfter = ({ path }: Source, title: string): boolean =>
  title !== '' && nameKey(baseName(path)).startsWith(`${nameKey(title)}.`);

/** Leaves out the files that are named after another video than this one. */
export const filesFor = (video: Source | undefined, videos: Source[], files: Source[]): Source[] =>
  files.filter(
    (file) =>
      !file.inFolder ||
      !video?.inFolder ||
      isNamedAfter(file, titleOf(video.path)) ||
      !videos.some(({ path }) => isNamedAfter(file, titleOf(path))),
  );

export function describeFile(file: Source, title: string): Unlabelled {
  const name = baseName(file.path);
  const isTheVideos = isNamedAfter(file, title);
  // The film's own title may hold a word that is also a language.
  const telling = isTheVideos ? name.normalize().slice(title.normalize().length) : name;
  const language = languageInName(file.path.slice(0, -name.length) + telling);
  return {
    id: file.path,
    language,
    isForced: FORCED.test(telling),
    isForHardOfHearing: HARD_OF_HEARING.test(telling) || (language !== 'hi' && /\.hi\./i.test(telling)),
    isTheVideos,
    isUsable: true,
    file,
  };
}

const fromInside = (inside: Track, videoName: string): Unlabelled => ({
  id: `${videoName}#${inside.id}`,
  language: tidyLanguage(inside.language),
  isForced: !!inside.isForced || FORCED.test(inside.name),
  isForHardOfHearing: !!inside.isForHardOfHearing || HARD_OF_HEARING.test(inside.name),
  isTheVideos: true,
  isUsable: !!inside.openCues,
  inside,
});

export function offeredTracks(files: Source[], videoPath = '', tracks: Track[] = []): SubtitleTrack[] {
  return labelledTracks([
    ...files.map((file) => describeFile(file, titleOf(videoPath))),
    ...tracks.filter(({ kind }) => kind === 'subtitles').map((each) => fromInside(each, baseName(videoPath))),
  ]);
}

export function labelledTracks(all: Unlabelled[]): SubtitleTrack[] {
  return labelled(all, ({ language, isForced, isForHardOfHearing, isUsable, file, inside }) => ({
    language,
    name: file ? (language ? '' : baseName(file.path)) : (inside?.name ?? ''),
    notes: [isForced && t('forced'), isForHardOfHearing && t('hardOfHearing'), !isUsable && t('notText')],
  }));
}

/** `languages` are the viewer's, the likeliest first. */
export function firstChoice(
  tracks: SubtitleTrack[],
  rememberedId: string,
  languages: readonly string[],
): SubtitleTrack | undefined {
  return best(
    tracks.filter(({ isUsable }) => isUsable),
    (track) => [
      track.id === rememberedId,
      baseName(track.id) === baseName(rememberedId),
      -languageRank(track.language, languages),
      !track.isForced,
      track.isTheVideos,
      !track.isForHardOfHearing,
      // A file beside the film beats a track inside it, since someone chose to add it.
      !!track.file,
      !!track.inside?.isDefault,
    ],
  );
}
