import { computed, type Ref } from 'vue';
import { playerWords, t } from '../../../ui/words/player';
import { storyLengthMs } from '../../../stories/engine/story';
import { baseName } from '../../../stories/files/names';
import { languageName } from '../../../stories/text/languages';
import { soundWarning, subtitleWarnings, videoWarnings, type Warning } from '../../video/warnings';
import { useContext } from './context';

type Warnings = Record<'video' | 'sound' | 'subtitles', Readonly<Ref<Warning[]>>>;

/** What is wrong with the open film. The lobby shows every warning, and the film's screen those that arise while it plays. */
export function useWarnings(): Warnings {
  const { openedFiles, probe, clips, sounds, tracks, show } = useContext();
  const storyMs = computed(() =>
    openedFiles.story.value && !openedFiles.twine.value ? storyLengthMs(openedFiles.story.value) : 0,
  );
  const name = computed(() => baseName(openedFiles.video.value?.path ?? ''));
  return {
    video: computed(() => {
      if (!probe.value) return clips.warnings.value;
      const lacking = sounds.lacking.value;
      const badSound =
        lacking &&
        [
          sounds.chosen.value && lacking.language && languageName(lacking.language, playerWords.language),
          lacking.codecName,
        ]
          .filter(Boolean)
          .join(', ');
      return videoWarnings(
        name.value,
        { ...probe.value, badSound },
        storyMs.value,
        openedFiles.video.value?.address,
      );
    }),
    sound: computed(() => {
      const trouble = show.value?.soundTrouble.value;
      if (!trouble || !probe.value || probe.value.isIncomplete) return [];
      return [soundWarning(trouble, name.value, probe.value, openedFiles.video.value?.address)];
    }),
    subtitles: computed(() => {
      const [track, loaded] = [tracks.track.value, tracks.loaded.value];
      const all = tracks.all.value;
      if (all.length > 0 && !all.some(({ isUsable }) => isUsable)) return [{ text: t('noTextInside') }];
      if (!track || !loaded) return [];
      // A forced track ends early by nature, and one inside the video has not been read to its end.
      const lengthMs = track.file && !track.isForced ? storyMs.value : 0;
      return subtitleWarnings(track.file ? baseName(track.file.path) : track.label, loaded, lengthMs);
    }),
  };
}
