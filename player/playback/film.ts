import { computed, effectScope, onScopeDispose, ref, shallowRef, watch, type Ref } from 'vue';
import type { WebStore } from '../../ui/browser/web-store';
import { useClips, type Clips } from '../clips/clips';
import type { OpenedFiles } from '../files/opened-files';
import type { Source } from '../../stories/files/source';
import { useSounds, type Sounds } from '../sound/tracks';
import { fits, saveKey } from '../storage/saves';
import type { Settings } from '../storage/settings';
import { TrailLog, mapKey } from '../storage/trails';
import { filesFor, offeredTracks } from '../subtitles/offered';
import { useTracks, type Tracks } from '../subtitles/tracks';
import { Deck } from '../video/deck';
import { probeOf, type Probe } from '../video/probe';
import { useShow, type Show } from './show';

/** What is made from one title's files in order to play it. */
export interface Film {
  openedFiles: OpenedFiles;
  /** Undefined until the video has been probed. */
  probe: Readonly<Ref<Probe | undefined>>;
  clips: Clips;
  sounds: Sounds;
  tracks: Tracks;
  /** Present once there is a story, and a video that can be played if the story needs one. */
  show: Readonly<Ref<Show | undefined>>;
  /** Loads the video afresh, and goes on from the same place. */
  retry(): void;
}

/** One log for each story, kept as long as the page is: it holds what storage has refused. */
const logs = new Map<string, TrailLog>();

/** Lasts until the enclosing effect scope ends. */
export function useFilm(
  openedFiles: OpenedFiles,
  stage: Readonly<Ref<HTMLElement | null>>,
  settings: Settings,
  store: WebStore,
): Film {
  const opened = shallowRef<{ video: Source; probe: Probe }>();
  watch(
    openedFiles.video,
    async (video) => {
      opened.value = undefined;
      const probe = video && (await probeOf(video));
      if (probe && video === openedFiles.video.value) opened.value = { video, probe };
    },
    { immediate: true },
  );
  const probe = computed(() => opened.value?.probe);

  const sounds = useSounds(
    computed(() => probe.value?.sounds ?? []),
    settings,
  );
  const sound = computed(() => {
    const [video, track] = [opened.value?.video, sounds.chosen.value];
    if (!video || track?.playedBy !== 'player') return undefined;
    return async () =>
      (await import(/* webpackChunkName: "decoder" */ '../sound/decoder')).openDecoder(video, track.id);
  });

  const clips = useClips(openedFiles);
  const show = shallowRef<Show>();
  const tries = ref(0);
  let scope = effectScope();
  onScopeDispose(() => scope.stop());
  watch([openedFiles.story, opened, stage, tries], ([story, file, element]) => {
    // A film under way is rebuilt after Try again or a change of language, and keeps its place.
    const place = show.value && show.value.view.phase !== 'lobby' ? show.value.director.save : undefined;
    scope.stop();
    scope = effectScope();
    show.value = scope.run(() => {
      if (!story || !element) return undefined;
      const resume = place && fits(story, place) ? place : undefined;
      const keeping = { store, log: logs.get(mapKey(story)) ?? new TrailLog(store, story) };
      logs.set(mapKey(story), keeping.log);
      if (openedFiles.twine.value)
        return useShow(story, clips.deckOn(element), settings, keeping, { resume });
      if (!file?.probe.opens || file.probe.cannotJump) return undefined;
      const { isIncomplete } = file.probe;
      const deck = new Deck(element, file.video.url(), !isIncomplete);
      return useShow(story, deck, settings, keeping, {
        file: isIncomplete ? 'incomplete' : 'whole',
        sound,
        resume,
      });
    });
  });

  const offered = computed(() => {
    if (openedFiles.twine.value) return clips.tracks.value;
    const files = filesFor(openedFiles.video.value, openedFiles.videos.value, openedFiles.subtitles.value);
    return offeredTracks(files, openedFiles.video.value?.path, probe.value?.container?.tracks);
  });
  const filmKey = computed(() => {
    const story = openedFiles.story.value;
    return story ? `${saveKey(story).split('.').at(-1)} ${openedFiles.title.value}` : '';
  });
  const videoMs = computed(() => (openedFiles.twine.value ? 0 : (probe.value?.durationMs ?? Infinity)));
  const tracks = useTracks(offered, settings, { key: filmKey, videoMs });
  watch(openedFiles.lateSubtitles, (files) =>
    tracks.chooseAmong(openedFiles.twine.value ? clips.addSubtitles(files) : files.map(({ path }) => path)),
  );
  watch(
    () => show.value?.timeMs.value,
    (timeMs) => {
      const { nextMs } = show.value?.director.ahead ?? {};
      tracks.follow([timeMs, nextMs].filter((ms) => ms !== undefined));
    },
  );

  return { openedFiles, probe, clips, sounds, tracks, show, retry: () => void tries.value++ };
}
