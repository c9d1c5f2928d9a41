import { computed, ref, shallowRef, watch, watchEffect, type Ref } from 'vue';
import { t } from '../../ui/words/player';
import { baseName } from '../../stories/files/names';
import type { Source } from '../../stories/files/source';
import type { Settings } from '../storage/settings';
import { viewersLanguages } from '../storage/viewers-languages';
import type { Subtitles } from '../../stories/subtitles/cue';
import { withoutTimelineOffset } from '../../stories/subtitles/timeline';
import { InsideTrack } from './inside';
import { firstChoice, type SubtitleTrack } from './offered';
import { MAX_SUBTITLE_BYTES, readSubtitles } from '../../stories/subtitles/read';

export interface Tracks {
  all: Readonly<Ref<SubtitleTrack[]>>;
  /** The id of the track shown, or the empty string for none. */
  chosen: Ref<string>;
  track: Readonly<Ref<SubtitleTrack | undefined>>;
  /** The chosen track's cues. For a track inside the video, only those read so far. */
  loaded: Readonly<Ref<Subtitles | undefined>>;
  problem: Readonly<Ref<string>>;
  delayMs: Ref<number>;
  codePage: Ref<string>;
  /** Steps through the tracks, then off. */
  cycle(): void;
  /** Shows whichever of these tracks suits the viewer best. */
  chooseAmong(ids: string[]): void;
  /** Says where the film is, and where it may jump to. */
  follow(timesMs: number[]): void;
}

async function load(source: Source, codePage: string): Promise<Subtitles> {
  if (source.size > MAX_SUBTITLE_BYTES) throw new Error(t('tooLarge'));
  const subtitles = await readSubtitles(await source.read(0, source.size), codePage, source.path);
  if (subtitles.cues.length === 0) throw new Error(t('noSubtitles'));
  return subtitles;
}

/** The film that the tracks are for. */
interface Subtitled {
  /** Tells this film from every other. */
  key: Readonly<Ref<string>>;
  /** The length of its one video: Infinity while that is unknown, and 0 for a film of clips. */
  videoMs: Readonly<Ref<number>>;
}

/** Only the chosen track is read: a folder may hold dozens. */
export function useTracks(
  all: Readonly<Ref<SubtitleTrack[]>>,
  settings: Settings,
  { key: filmKey, videoMs }: Subtitled,
): Tracks {
  const loaded = shallowRef<Subtitles>();
  const problem = ref('');
  let inside: InsideTrack | undefined;
  let followed: number[] = [];

  const bestOf = (tracks: SubtitleTrack[]): SubtitleTrack | undefined =>
    firstChoice(tracks, settings.track, viewersLanguages(settings.subtitleLanguage));
  const track = computed(() => (settings.subtitlesOn ? bestOf(all.value) : undefined));
  const chosen = computed({
    get: () => track.value?.id ?? '',
    set(id) {
      const picked = all.value.find((each) => each.id === id);
      settings.subtitlesOn = !!picked;
      if (picked) Object.assign(settings, { track: id, subtitleLanguage: picked.language });
    },
  });

  // A delay or a code page belongs to one track of one film.
  const name = computed(() => baseName(chosen.value));
  const storedFor = (film?: string): Settings['tracks'][number] | undefined =>
    settings.tracks.find((each) => each.name === name.value && each.film === film);
  const adjustments = computed({
    get: () =>
      storedFor(filmKey.value) ?? { name: name.value, film: filmKey.value, delayMs: 0, codePage: '' },
    set(changed) {
      const old = storedFor(filmKey.value);
      settings.tracks = [changed, ...settings.tracks.filter((each) => each !== old)];
    },
  });
  // What a released player stored names no film, and goes to the first that has a track of its name.
  watchEffect(() => {
    const unclaimed = filmKey.value && !storedFor(filmKey.value) && storedFor(undefined);
    if (unclaimed) unclaimed.film = filmKey.value;
  });
  const delayMs = computed({
    get: () => adjustments.value.delayMs,
    set: (value) => (adjustments.value = { ...adjustments.value, delayMs: value }),
  });
  const codePage = computed({
    get: () => adjustments.value.codePage,
    set: (value) => (adjustments.value = { ...adjustments.value, codePage: value }),
  });

  function follow(timesMs: number[]): void {
    followed = timesMs;
    inside?.follow(timesMs.map((ms) => ms - delayMs.value));
  }

  watch(
    [() => track.value?.file, () => track.value?.inside?.openCues, codePage],
    ([file, openCues, page], [fileBefore], onCleanup) => {
      let stale = false;
      onCleanup(() => (stale = true));
      problem.value = '';
      if (!file || file !== fileBefore) loaded.value = undefined;
      function take(result: Subtitles | Error): void {
        if (stale) return;
        const shownName = file ? baseName(file.path) : (track.value?.label ?? '');
        problem.value =
          result instanceof Error ? t('cannotShow', { name: shownName, cause: result.message }) : '';
        if (!(result instanceof Error)) loaded.value = result;
      }
      if (file) load(file, page).then(take, take);
      inside = openCues && new InsideTrack(openCues, take);
      follow(followed);
    },
    { immediate: true },
  );

  function cycle(): void {
    const usable = all.value.filter(({ isUsable }) => isUsable);
    chosen.value = usable[usable.findIndex(({ id }) => id === chosen.value) + 1]?.id ?? '';
  }

  function chooseAmong(ids: string[]): void {
    const picked = bestOf(all.value.filter(({ id }) => ids.includes(id)));
    if (picked) chosen.value = picked.id;
  }

  const shown = computed(() =>
    loaded.value && track.value?.file ? withoutTimelineOffset(loaded.value, videoMs.value) : loaded.value,
  );

  return { all, chosen, track, loaded: shown, problem, delayMs, codePage, cycle, chooseAmong, follow };
}
