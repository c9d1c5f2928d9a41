/** Gives each scene its footage: the files that its tags name, or else those that are named after it. */
import { isCopyOf, isOutdated, stemOf, type MediaKind } from '../../files/names';
import { filesByAddress, filesByName, type MediaFile } from './footage';
import { reachable } from '../review';
import type { Screenplay } from '../screenplay';
import { asks, waysOn, type Script } from '../script';
import { beatsOf } from '../beats';
import { readTrim, trimTextIn, type Trim } from '../marks/seconds';
import type { Pace } from '../timing';

/** With no path, it stops the music that is playing. */
export interface Music {
  path?: string;
  loops: boolean;
}

/** A passage with its footage. Files are given by their paths. */
export interface Scene extends Pace {
  name: string;
  leadsTo: string[];
  clip?: string;
  trim?: Trim;
  /** Whether the clip plays again and again until its options are answered. */
  loops: boolean;
  still?: string;
  /** Heard over the still or the card, in a scene with no clip. */
  sound?: string;
  subtitles: string[];
  /** It starts here, and plays on through later scenes. */
  music?: Music;
  /** What plays here on the shortest way from the start, for a film that is resumed. */
  earlierMusic?: Music;
}

export interface Scenes {
  /** Those nearest the start come first. */
  scenes: Map<string, Scene>;
  notes: string[];
  /** Notes on scenes with no footage, unreachable scenes and unused files. Only `story check` shows them. */
  looseEnds: string[];
}

const asAddress = (path: string): string => `/${path.split('/').map(encodeURIComponent).join('/')}`;

type TagKind = 'video' | 'sound' | 'picture';

/** The addresses in a passage's tag of this kind. A clip that is named after its passage needs none to be trimmed. */
function addressesIn({ videos, music, picture }: Script, kind: TagKind): string[] {
  const all = { video: videos[0]?.addresses, sound: music?.addresses, picture: picture ? [picture] : [] };
  return all[kind]?.filter((address) => !address.startsWith('#')) ?? [];
}

/** Looks up the files for a scene or a tag. Each list has the best match first. */
class Casting {
  private readonly byName: Record<MediaKind, Map<string, string[]>>;
  private readonly tagged: Record<TagKind, Map<string, string[]>>;

  constructor(scripts: ReadonlyMap<string, Script>, media: readonly MediaFile[], storyPath: string) {
    const named = (kind: MediaKind): Map<string, string[]> =>
      filesByName(scripts.keys(), media, kind, storyPath);
    this.byName = {
      video: named('video'),
      picture: named('picture'),
      sound: named('sound'),
      subtitles: named('subtitles'),
    };
    const tagged = (kind: TagKind): Map<string, string[]> =>
      filesByAddress(
        [...scripts.values()].flatMap((script) => addressesIn(script, kind)),
        media,
        kind,
        storyPath,
      );
    this.tagged = { video: tagged('video'), sound: tagged('sound'), picture: tagged('picture') };
  }

  named(kind: MediaKind, name: string): string[] {
    return this.byName[kind].get(name) ?? [];
  }

  /** A tag's addresses are one clip or sound in several formats. */
  inTag(kind: TagKind, script: Script): string[] {
    return [...new Set(addressesIn(script, kind).flatMap((address) => this.tagged[kind].get(address) ?? []))];
  }

  clips(name: string, script: Script): string[] {
    const tagged = this.inTag('video', script);
    return tagged.length > 0 ? tagged : this.named('video', name);
  }
}

function sceneOf(name: string, script: Script, casting: Casting): Scene {
  const [clip] = casting.clips(name, script);
  const [path] = casting.inTag('sound', script);
  const isMusicMissing = !path && !!script.music?.addresses.length;
  const [sound] = clip ? [] : casting.named('sound', name).filter((each) => each !== path);
  const [ownStill] = casting.named('picture', name);
  const [shared] = casting.inTag('picture', script);
  // A passage that shows a picture among its words keeps both.
  const isTold = script.isTold || (!!shared && !ownStill && !clip);
  const [video] = script.videos;
  const [trimText] = video?.addresses.flatMap((address) => trimTextIn(address) ?? []) ?? [];
  const hasOptions = asks(script);
  return {
    name,
    text: script.text || name,
    beats: isTold ? beatsOf(script.text) : [],
    atMs: hasOptions ? script.atMs : undefined,
    stayMs: hasOptions ? undefined : script.timeMs,
    leadsTo: waysOn(script).map(({ target }) => target),
    clip,
    trim: clip && trimText ? readTrim(trimText) : undefined,
    loops: !!clip && !!video?.loops && hasOptions,
    still: script.isTold ? (shared ?? ownStill) : (ownStill ?? shared),
    sound,
    subtitles: casting.named('subtitles', name),
    music: script.music && !isMusicMissing ? { path, loops: script.music.loops } : undefined,
  };
}

/** Sets each scene's `earlierMusic`, from looping music only. The scenes must be ordered by distance from the start. */
function passMusicOn(scenes: Map<string, Scene>): void {
  const entered = new Set([...scenes.keys()].slice(0, 1));
  for (const { leadsTo, music, earlierMusic } of scenes.values())
    for (const next of leadsTo.flatMap((name) => (entered.has(name) ? [] : (scenes.get(name) ?? [])))) {
      entered.add(next.name);
      next.earlierMusic = music ? (music.loops ? music : undefined) : earlierMusic;
    }
}

/** Gives each option the picture named like its label, or else its target's still if that scene plays a clip. */
function addPictures(
  { scripts }: Screenplay,
  scenes: Map<string, Scene>,
  media: readonly MediaFile[],
  storyPath: string,
): void {
  const ways = [...scripts.values()].flatMap((script) => script.ways);
  const labelled = filesByName(
    ways.map(({ label }) => label),
    media,
    'picture',
    storyPath,
  );
  for (const way of ways) {
    const { clip, still } = scenes.get(way.target) ?? {};
    const path = labelled.get(way.label)?.[0] ?? (clip && still);
    way.picture ??= path && asAddress(path);
  }
}

function notesOn(name: string, script: Script, casting: Casting, byPath: Map<string, MediaFile>): string[] {
  const missing = (['video', 'sound', 'picture'] as const).flatMap((kind) =>
    casting.inTag(kind, script).length > 0 ? [] : addressesIn(script, kind).slice(0, 1),
  );
  const clips = casting.clips(name, script).flatMap((path) => byPath.get(path) ?? []);
  return [
    ...missing.map((address) => `names ${address.slice(0, 200)}, and no such file is in the folder.`),
    ...(script.videos.length > 1 ? ['has several videos. Only the first plays.'] : []),
    ...(script.videos[0]?.loops && !asks(script)
      ? ['has a clip that loops, and no options. It plays once.']
      : []),
    ...clips
      .filter((copy) => isOutdated(copy, clips))
      .map(({ path }) => `plays ${clips[0]?.path}, which is newer than ${path}.`),
  ].map((text) => `Passage "${name}" ${text}`);
}

function looseEndsOf(
  { scripts }: Screenplay,
  scenes: Map<string, Scene>,
  reached: Set<string>,
  casting: Casting,
  media: readonly MediaFile[],
): string[] {
  const all = [...scenes.values()];
  const clipsOf = new Map([...scripts].map(([name, script]) => [name, casting.clips(name, script)]));
  const used = new Set([
    ...[...clipsOf.values()].flat(),
    ...[...scripts.values()].flatMap((script) => casting.inTag('sound', script)),
    ...all.flatMap(({ subtitles, sound }) => [...subtitles, sound]),
  ]);
  const played = new Set(all.map(({ clip }) => clip));
  const isForClip = (path: string): boolean => !!scenes.get(stemOf(path))?.clip;
  return [
    ...all.flatMap(({ name, clip = '', still, beats }) =>
      [
        ...(clip || still || beats.length > 0 ? [] : [`has no clip, and plays as a title card.`]),
        ...(reached.has(name) ? [] : ['is unreachable: no link leads to it from the start.']),
        ...(clipsOf.get(name) ?? [])
          .filter((other) => !played.has(other) && !isCopyOf(clip, other) && !isCopyOf(other, clip))
          .map((other) => `plays ${clip}, so ${other} is unused.`),
      ].map((text) => `Passage "${name}" ${text}`),
    ),
    ...media
      .filter(({ path, kind }) => kind !== 'picture' && !used.has(path))
      .map(({ path, size }) => {
        if (size === 0) return `${path} is unused: it is empty.`;
        return `${path} is unused: ${isForClip(path) ? 'its scene has another clip' : `no passage is named "${stemOf(path)}"`}.`;
      }),
  ];
}

export function scenesOf(screenplay: Screenplay, media: readonly MediaFile[], storyPath: string): Scenes {
  const { scripts } = screenplay;
  const casting = new Casting(scripts, media, storyPath);
  const reached = reachable(screenplay);
  const scenes = new Map<string, Scene>();
  for (const name of new Set([...reached, ...scripts.keys()])) {
    const script = scripts.get(name);
    if (script) scenes.set(name, sceneOf(name, script, casting));
  }
  passMusicOn(scenes);
  addPictures(screenplay, scenes, media, storyPath);
  const byPath = new Map(media.map((file) => [file.path, file]));
  return {
    scenes,
    notes: [...scripts].flatMap(([name, script]) => notesOn(name, script, casting, byPath)),
    looseEnds: looseEndsOf(screenplay, scenes, reached, casting, media),
  };
}
