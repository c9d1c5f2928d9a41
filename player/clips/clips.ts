import { computed, shallowRef, watch, type Ref } from 'vue';
import { t } from '../../ui/words/player';
import { baseName } from '../../stories/files/names';
import type { OpenedFiles } from '../files/opened-files';
import type { Source } from '../../stories/files/source';
import type { SubtitleTrack } from '../subtitles/offered';
import type { Warning } from '../video/warnings';
import { ClipDeck } from './clip-deck';
import { levelOf, unevenWarning } from './loudness';
import type { SceneFiles, Shot } from './shot';
import { clipTracks } from './subtitles';
import { footageWarning, looksPlayable } from './warnings';

/** What follows from a Twine story among the opened files. */
export interface Clips {
  /** The words of the title card that is up, if one is. */
  card: Readonly<Ref<string | undefined>>;
  tracks: Readonly<Ref<SubtitleTrack[]>>;
  /** About the first scenes' footage, found while the lobby is up. */
  warnings: Readonly<Ref<Warning[]>>;
  /** Why the scene that is up does not show its clip or still. */
  trouble: Readonly<Ref<Warning | undefined>>;
  deckOn(stage: HTMLElement): ClipDeck;
}

/** Enough for most films. A larger one is shot on the same few cameras. */
const SCENES_LOOKED_AT = 30;

export function useClips(openedFiles: OpenedFiles): Clips {
  const shot = shallowRef<Shot>();
  const sourcesOf = (paths: (string | undefined)[]): Source[] =>
    paths.flatMap((path) => openedFiles.sourceAt(path) ?? []);
  const scenes = computed(() => [...(openedFiles.twine.value?.scenes.values() ?? [])]);
  const tracksOf = computed(() =>
    clipTracks(new Map(scenes.value.map(({ name, subtitles }) => [name, sourcesOf(subtitles)]))),
  );

  const unfit = shallowRef<{ file: Source; warning: Warning }[]>([]);
  watch(scenes, async (all) => {
    unfit.value = [];
    shot.value = undefined;
    for (const file of sourcesOf(all.slice(0, SCENES_LOOKED_AT).map(({ clip, still }) => clip ?? still))) {
      const warning = (await looksPlayable(file)) ? undefined : await footageWarning(file);
      if (all !== scenes.value || shot.value) return;
      if (warning) unfit.value = [...unfit.value, { file, warning }];
    }
  });

  const uneven = shallowRef<Warning>();
  watch(scenes, async (all) => {
    uneven.value = undefined;
    const clips = new Set(sourcesOf(all.slice(0, SCENES_LOOKED_AT).map(({ clip }) => clip)));
    const levels = new Map<string, number>();
    for (const clip of clips.size > 1 ? clips : []) {
      // Sound that cannot be decoded has a warning of its own.
      levels.set(clip.path, await levelOf(clip).catch(() => -Infinity));
      if (all !== scenes.value || shot.value) return;
      uneven.value = unevenWarning(levels);
    }
  });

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
    const { text = name, leadsTo = [] } = scene ?? {};
    const [clip, still, sound] = [scene?.clip, scene?.still, scene?.sound].map((path) =>
      openedFiles.sourceAt(path),
    );
    const [music, earlierMusic] = [scene?.music, scene?.earlierMusic].map(
      (each) => each && { file: openedFiles.sourceAt(each.path), loops: each.loops },
    );
    return { name, text, leadsTo, clip, still, sound, music, earlierMusic };
  }

  return {
    card: computed(() => (shot.value?.isCard ? shot.value.scene.text : undefined)),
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
      ];
    }),
    trouble,
    deckOn: (stage) =>
      Object.assign(new ClipDeck(stage, sceneOf), { onShot: (next: Shot) => (shot.value = next) }),
  };
}
