import { computed, shallowRef, watch, type Ref } from 'vue';
import { t } from '../../ui/words/player';
import { baseName } from '../../stories/files/names';
import type { OpenedFiles } from '../files/opened-files';
import type { Source } from '../../stories/files/source';
import type { Beat } from '../../stories/twine/beats';
import { lateSubtitlesIn } from '../../stories/twine/footage/late-subtitles';
import type { Scene } from '../../stories/twine/footage/scenes';
import type { SubtitleTrack } from '../subtitles/offered';
import { clockTime } from '../video/clock-time';
import type { Warning } from '../video/warnings';
import { ClipDeck } from './clip-deck';
import { levelOf, unevenWarning } from './loudness';
import type { SceneFiles, Shot } from './shot';
import { clipTracks, withDropped } from './subtitles';
import { SCENES_LOOKED_AT, footageWarning, looksPlayable } from './warnings';

/** The clips, title cards, subtitles and warnings of a Twine film. */
export interface Clips {
  /** The words of the title card that is up, if one is. */
  card: Readonly<Ref<string | undefined>>;
  /** The lines of the scene that is up, if it is told. They go by the scene's own time. */
  beats: Readonly<Ref<Beat[]>>;
  tracks: Readonly<Ref<SubtitleTrack[]>>;
  /** Faults in the first scenes' footage, found while the lobby is shown. */
  warnings: Readonly<Ref<Warning[]>>;
  /** Why the scene that is up does not show its clip or still. */
  trouble: Readonly<Ref<Warning | undefined>>;
  /** Takes subtitles that were dropped on the playing film. Returns the ids of the tracks that show them. */
  addSubtitles(files: Source[]): string[];
  deckOn(stage: HTMLElement): ClipDeck;
}

const LATE_SUBTITLES_NAMED = 3;

export function useClips(openedFiles: OpenedFiles): Clips {
  const shot = shallowRef<Shot>();
  const sourcesOf = (paths: (string | undefined)[]): Source[] =>
    paths.flatMap((path) => openedFiles.sourceAt(path) ?? []);
  const scenes = computed(() => [...(openedFiles.twine.value?.scenes.values() ?? [])]);
  const subtitles = shallowRef(new Map<string, Source[]>());
  const tracksOf = computed(() => clipTracks(subtitles.value));

  function addSubtitles(files: Source[]): string[] {
    const added = new Map([...openedFiles.subtitlesByScene(files)].filter(([, own]) => own.length > 0));
    // Files that are named after no scene are meant for the one on screen.
    if (added.size === 0 && shot.value) added.set(shot.value.scene.name, files);
    subtitles.value = new Map(
      [...subtitles.value].map(([scene, own]) => [scene, withDropped(scene, own, added.get(scene) ?? [])]),
    );
    const tracks = [...added.keys()].flatMap((scene) => tracksOf.value(scene));
    return tracks.filter(({ file }) => file && files.includes(file)).map(({ id }) => id);
  }

  const unfit = shallowRef<{ file: Source; warning: Warning }[]>([]);
  const uneven = shallowRef<Warning>();
  const neverShown = shallowRef<Warning[]>([]);

  async function findUnfit(all: Scene[], isOver: () => boolean): Promise<void> {
    for (const file of sourcesOf(all.map(({ clip, still }) => clip ?? still))) {
      const warning = (await looksPlayable(file)) ? undefined : await footageWarning(file);
      if (isOver()) return;
      if (warning) unfit.value = [...unfit.value, { file, warning }];
    }
  }

  async function compareLevels(all: Scene[], isOver: () => boolean): Promise<void> {
    const clips = new Set(sourcesOf(all.map(({ clip }) => clip)));
    const levels = new Map<string, number>();
    for (const clip of clips.size > 1 ? clips : []) {
      // Sound that cannot be decoded has a warning of its own.
      levels.set(clip.path, await levelOf(clip).catch(() => -Infinity));
      if (isOver()) return;
      uneven.value = unevenWarning(levels);
    }
  }

  async function findLateSubtitles(all: Scene[], isOver: () => boolean): Promise<void> {
    const late = await lateSubtitlesIn(all, (path) => openedFiles.sourceAt(path));
    if (isOver()) return;
    neverShown.value = late
      .filter(({ areMoved }) => !areMoved)
      .slice(0, LATE_SUBTITLES_NAMED)
      .map(({ path, startMs }) => ({
        text: t('subtitlesLate', { name: baseName(path), start: clockTime(startMs) }),
      }));
  }

  watch(
    scenes,
    (all, _before, onCleanup) => {
      subtitles.value = new Map(all.map((scene) => [scene.name, sourcesOf(scene.subtitles)]));
      unfit.value = [];
      neverShown.value = [];
      shot.value = uneven.value = undefined;
      // A published film was checked by its author, and looking at its footage would download it.
      if (openedFiles.isRemote.value) return;
      let isStale = false;
      onCleanup(() => (isStale = true));
      // The checks stop when the film starts, which needs the processor.
      const isOver = (): boolean => isStale || !!shot.value;
      for (const check of [findUnfit, compareLevels, findLateSubtitles])
        void check(all.slice(0, SCENES_LOOKED_AT), isOver);
    },
    { immediate: true },
  );

  const trouble = shallowRef<Warning>();
  watch(
    () => shot.value?.failed,
    async (file) => {
      trouble.value = undefined;
      const warning =
        file && ((await footageWarning(file)) ?? { text: t('brokeOff', { name: baseName(file.path) }) });
      if (file === shot.value?.failed) trouble.value = warning;
    },
  );

  function sceneOf(name: string): SceneFiles {
    const scene = openedFiles.twine.value?.scenes.get(name);
    const { text = name, leadsTo = [], beats = [] } = scene ?? {};
    const [clip, still, sound] = [scene?.clip, scene?.still, scene?.sound].map((path) =>
      openedFiles.sourceAt(path),
    );
    const [music, earlierMusic] = [scene?.music, scene?.earlierMusic].map(
      (each) => each && { file: openedFiles.sourceAt(each.path), loops: each.loops },
    );
    return { ...scene, name, text, leadsTo, beats, clip, still, sound, music, earlierMusic };
  }

  return {
    card: computed(() => (shot.value?.isCard ? shot.value.scene.text : undefined)),
    beats: computed(() => shot.value?.scene.beats ?? []),
    tracks: computed(() => tracksOf.value(shot.value?.scene.name)),
    warnings: computed(() => {
      const first = unfit.value.find(({ warning }) => warning.command) ?? unfit.value[0];
      const others = unfit.value.filter((each) => each !== first);
      const names = others.map(({ file }) => baseName(file.path)).join(', ');
      const mendAll = { text: t('mendAll'), command: 'npm run story -- mend FOLDER' };
      return [
        ...(first ? [first.warning] : []),
        ...(names ? [{ text: t('alsoUnfit', { names }) }] : []),
        ...(first?.warning.command ? [mendAll] : []),
        ...(uneven.value ? [uneven.value] : []),
        ...neverShown.value,
      ];
    }),
    trouble,
    addSubtitles,
    deckOn: (stage) =>
      Object.assign(new ClipDeck(stage, sceneOf), { onShot: (next: Shot) => (shot.value = next) }),
  };
}
