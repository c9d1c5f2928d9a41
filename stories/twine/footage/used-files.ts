import { pictureUrl } from '../../files/pictures';
import { kindByName } from '../../files/names';
import type { Source } from '../../files/source';
import type { TwineAssembly } from '../assemble';

/** The story's own files, and every file that a scene which can be reached shows or plays. The first scene's come first. */
export function usedFiles({ paths, story, scenes }: TwineAssembly, sources: readonly Source[]): string[] {
  // The player's own rule finds an option's picture. Here it is given the files' paths for addresses.
  const pictures = sources.filter(({ path }) => kindByName(path) === 'picture');
  const among = {
    files: pictures.map((file) => ({ ...file, url: () => file.path })),
    storyPath: paths[0] ?? '',
  };
  const known = new Set(pictures.map(({ path }) => path));
  const used = new Set<string | undefined>(paths);
  const reached = new Set([story.initialSegment]);
  for (const name of reached) {
    const { clip, still, sound, music, subtitles = [], leadsTo = [] } = scenes.get(name) ?? {};
    for (const path of [clip, still, sound, music?.path, ...subtitles]) used.add(path);
    const options = story.moments.get(name)?.flatMap(({ choice }) => choice?.options ?? []) ?? [];
    for (const { picture } of options.map(({ base }) => base)) {
      const path = picture && pictureUrl(picture.replace(/#.*/, ''), among);
      if (path && known.has(path)) used.add(path);
    }
    for (const next of leadsTo) reached.add(next);
  }
  return [...used].filter((path) => path !== undefined);
}
