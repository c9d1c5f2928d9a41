import { encodingNote, type Assembly } from '../engine/assemble';
import type { Story } from '../engine/story';
import { MENDED, stemOf } from '../files/names';
import { chooseStory } from './choose';
import { filesByName, type Footage, type MediaFile } from './footage';
import type { TwineFile } from './passages';
import { reachable, slipsIn } from './review';
import { readScreenplay, type Screenplay } from './screenplay';
import { toStory } from './to-story';

export interface Scene extends Footage {
  name: string;
  /** For its title card. */
  text: string;
  leadsTo: string[];
}

export interface TwineAssembly extends Assembly {
  story: Story;
  /** The story's files. The first starts it. */
  paths: string[];
  /** Those nearest the start come first. */
  scenes: ReadonlyMap<string, Scene>;
  /** It is a published page whose first passage has no clip. */
  isWebStory: boolean;
  /** What is still to shoot, and what is never shown. A film in the making has many. */
  looseEnds: string[];
}

type Files = Map<string, string[]>;

const asAddress = (path: string): string => `/${path.split('/').map(encodeURIComponent).join('/')}`;

/** An option takes the picture named like its label, or else one of its scene's that a clip leaves unused. */
function addPictures({ scripts }: Screenplay, labelled: Files, stills: Files, clips: Files): void {
  for (const way of [...scripts.values()].flatMap(({ ways }) => ways)) {
    const [path] = labelled.get(way.label) ?? (clips.has(way.target) ? stills.get(way.target) : []) ?? [];
    way.picture ??= path && asAddress(path);
  }
}

function looseEndsOf(
  scenes: Scene[],
  reached: Set<string>,
  clips: Files,
  media: readonly MediaFile[],
): string[] {
  const named = new Set([...clips.values(), ...scenes.map(({ subtitles }) => subtitles)].flat());
  const played = new Set(scenes.map(({ clip }) => clip));
  return [
    ...scenes.flatMap(({ name, clip, still }) =>
      [
        ...(clip || still ? [] : [`has no clip, and plays as a title card.`]),
        ...(reached.has(name) ? [] : ['is unreachable: no link leads to it from the start.']),
        ...(clips.get(name) ?? [])
          .filter((other) => !played.has(other) && stemOf(other) + MENDED !== stemOf(clip ?? ''))
          .map((other) => `plays ${clip}, so ${other} is unused.`),
      ].map((text) => `Passage "${name}" ${text}`),
    ),
    ...media
      .filter(({ path, kind }) => kind !== 'picture' && !named.has(path))
      .map(({ path }) => `${path} is unused: no passage is named "${stemOf(path)}".`),
  ];
}

/** Makes a film of a Twine story and the files around it. `named` is the story file that the viewer gave, if any. */
export function assembleTwine(
  all: readonly TwineFile[],
  media: readonly MediaFile[],
  named?: string,
): TwineAssembly {
  const files = chooseStory(all, media, named);
  const { path = '', title, isPublished = false } = files[0] ?? {};
  const screenplay = readScreenplay(files);
  const { scripts, start } = screenplay;

  const names = [...scripts.keys()];
  const labels = [...scripts.values()].flatMap(({ ways }) => ways.map(({ label }) => label));
  const clips = filesByName(names, media, 'video', path);
  const stills = filesByName(names, media, 'picture', path);
  const subtitles = filesByName(names, media, 'subtitles', path);
  addPictures(screenplay, filesByName(labels, media, 'picture', path), stills, clips);

  const reached = reachable(screenplay);
  const scenes = [...new Set([...reached, ...names])].map((name): Scene => ({
    name,
    text: scripts.get(name)?.text || name,
    leadsTo: scripts.get(name)?.ways.map(({ target }) => target) ?? [],
    clip: clips.get(name)?.[0],
    still: stills.get(name)?.[0],
    subtitles: subtitles.get(name) ?? [],
  }));
  const others = new Set(
    all.filter((file) => !files.includes(file) && (!named || file.path === named)).map((file) => file.path),
  );

  return {
    paths: files.map((file) => file.path),
    story: toStory(scripts, { title, initialSegment: start }, (name) => clips.has(name)),
    scenes: new Map(scenes.map((scene) => [scene.name, scene])),
    isWebStory: isPublished && !clips.has(start),
    faults: screenplay.faults,
    notes: [
      ...[...others].map((other) =>
        other === path
          ? `${path} holds several stories. "${title}" is the one that plays.`
          : `${other} is passed over: the story is read from ${path}.`,
      ),
      ...files.flatMap((file) => encodingNote(file.path, file.guessedEncoding)),
      ...screenplay.notes,
      ...slipsIn(screenplay),
    ],
    looseEnds: looseEndsOf(scenes, reached, clips, media),
  };
}
