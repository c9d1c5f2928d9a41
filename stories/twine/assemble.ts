import { nameKey, percentDecoded } from '../../shared/text/file-names';
import { encodingNote, type Assembly } from '../engine/assemble';
import { shortened } from '../engine/messages';
import { choicesOf, type Story } from '../engine/story';
import { NO_VOTE_MATTERS, doVotesMatter } from '../engine/votes-matter';
import { baseName } from '../files/names';
import { chooseStory } from './reading/choose';
import type { MediaFile } from './footage/footage';
import type { TwineFile } from './reading/passages';
import { idleMarksIn } from './marks/idle';
import { countersMisspelled, missedEnds, slipsIn } from './review';
import { scenesOf, type Scene, type Scenes } from './footage/scenes';
import { readScreenplay, type Screenplay } from './screenplay';
import { changesIn, type Script } from './script';
import { toStory } from './to-story';

export interface TwineAssembly extends Assembly, Pick<Scenes, 'scenes' | 'looseEnds'> {
  story: Story;
  /** The story's files. The first is the one with the starting passage. */
  paths: string[];
  /** True if it has marks that no prose would hold by chance. It was then written for this player. */
  isDirected: boolean;
  /** True for a published page whose own code shows its videos. */
  playsOwnClips: boolean;
  /** True for a published page that runs on its own engine, because it plays its own clips or has none, and is not directed. */
  isWebStory: boolean;
}

/** It finds the extension first, and then looks back for the name. */
const VIDEO_NAME = /\.(?:mp4|m4v|webm|mov|ogv|mkv)\b(?<=([^\s"'`/\\=([]{1,100}\.\w+))/gi;

/** True if a passage has a `<video>`, or mentions the file name of a scene's clip, as a script or a macro would. */
function playsClips(files: readonly TwineFile[], scenes: Scene[]): boolean {
  const clips = new Set(scenes.map(({ clip = '' }) => nameKey(baseName(clip))));
  function namesClip(text: string): boolean {
    for (const [, name = ''] of text.matchAll(VIDEO_NAME))
      if ([name, percentDecoded(name)].some((each) => clips.has(nameKey(each)))) return true;
    return false;
  }
  return files.some(({ passages }) =>
    passages.some(({ text }) => /<video[\s>]/i.test(text) || namesClip(text)),
  );
}

const hasDirections = (script: Script): boolean =>
  (script.atMs ?? script.timeMs ?? script.ending) !== undefined ||
  script.ways.some(({ isDefault }) => isDefault) ||
  changesIn(script).some((change) => !('isSo' in change));

function warningsOnMarks(screenplay: Screenplay, scenes: Map<string, Scene>): string[] {
  const own = [...screenplay.scripts].flatMap(([name, script]) => {
    const scene = scenes.get(name);
    return [...script.slips, ...(scene ? idleMarksIn(script, scene) : [])].map(
      (text) => `Passage "${name}" ${text}`,
    );
  });
  return [...own, ...countersMisspelled(screenplay), ...missedEnds(screenplay)];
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
  const { scenes, notes, looseEnds } = scenesOf(screenplay, media, path);
  const story = toStory(screenplay, scenes, title);

  const hasClips = [...scenes.values()].some(({ clip }) => clip);
  const isDirected = screenplay.faults.length === 0 && [...screenplay.scripts.values()].some(hasDirections);
  const isPage = isPublished && !isDirected;
  const playsOwnClips = isPage && hasClips && playsClips(files, [...scenes.values()]);
  const own = new Set(files);
  const others = new Set(
    all.filter((file) => !own.has(file) && (!named || file.path === named)).map((file) => file.path),
  );
  // A story with no choice at all gets no warning: it may be unfinished.
  const isPointless = choicesOf(story).length > 0 && !doVotesMatter(story);

  return {
    paths: files.map((file) => file.path),
    story,
    scenes,
    isDirected,
    playsOwnClips,
    isWebStory: isPage && (playsOwnClips || !hasClips),
    faults: screenplay.faults,
    warnings: [
      ...shortened([...screenplay.warnings, ...warningsOnMarks(screenplay, scenes)]),
      ...(isPointless ? [NO_VOTE_MATTERS] : []),
    ],
    notes: shortened([
      ...[...others].map((other) =>
        other === path
          ? `${path} holds several stories. "${title}" is the one that plays.`
          : `${other} is passed over: the story is read from ${path}.`,
      ),
      ...files.flatMap((file) => encodingNote(file.path, file.guessedEncoding)),
      ...notes,
      ...screenplay.notes,
      ...slipsIn(screenplay),
    ]),
    looseEnds: shortened(looseEnds),
  };
}
