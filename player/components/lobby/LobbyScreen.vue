<script setup lang="ts">
import { computed, useTemplateRef, watch } from 'vue';
import { phrase } from '../../../shared/text/phrases';
import { choices, t } from '../../../ui/words/player';
import { t as publishedWord } from '../../../ui/words/published';
import { choicesOf } from '../../../stories/engine/story';
import ForgetMap from '../../map/ForgetMap.vue';
import type { Show } from '../../playback/show';
import { ownList, ownTitle } from '../../published/own-list';
import type { Warning } from '../../video/warnings';
import { useContext } from '../common/context';
import FilePicker from './FilePicker.vue';
import LanguageMenus from '../languages/LanguageMenus.vue';
import LinkNote from '../LinkNote.vue';
import ListedFacts from './ListedFacts.vue';
import NoteList from '../common/NoteList.vue';
import PartyButton from './PartyButton.vue';
import WarningNote from '../common/WarningNote.vue';
import { useWarnings } from '../common/warnings';

const SHOWN_PROBLEMS = 8;
const SHOWN_NOTES = 3;

const { show } = defineProps<{ show?: Show }>();
const emit = defineEmits<{ read: [] }>();
const { programme, openedFiles, probe, tracks, toggleFullScreen } = useContext();
const { story, video, title, assembly, webStory, shelfName, listed } = openedFiles;
const { shelf, unpackedPercent, interrupted } = programme;
const step = useTemplateRef('step');
const found = useWarnings();

watch(step, (button) => button?.focus());

const saved = computed(() => show?.saved.value);
const ready = computed(() => !!show || !!webStory.value);
const busy = computed(() => programme.busy.value || (!!video.value && !probe.value));
/** The demo needs no files from anyone, so nothing asks for them while it loads. */
const isLoadingDemo = computed(
  () => !ready.value && busy.value && (programme.isLoadingDemo.value || openedFiles.isDemo.value),
);
const problems = computed(() =>
  [...openedFiles.problems.value, ...assembly.value.faults, tracks.problem.value].filter(Boolean),
);

/** These are for the author, who was told them when the film was published. */
const remarks = computed(() =>
  listed.value ? [] : [...(assembly.value.warnings ?? []), ...assembly.value.notes],
);

const warnings = computed((): Warning[] => [
  ...found.video.value,
  ...found.sound.value,
  ...found.subtitles.value,
  ...remarks.value.slice(0, SHOWN_NOTES).map((text) => ({ text })),
  ...(show?.saveWasDamaged ? [{ text: t('saveDamaged') }] : []),
]);

const moreNotes = computed(() => [
  ...remarks.value.slice(SHOWN_NOTES),
  ...(webStory.value || listed.value ? [] : (openedFiles.twine.value?.looseEnds ?? [])),
]);

const lede = computed(() => {
  if (unpackedPercent.value !== undefined) return t('unpacking', { percent: unpackedPercent.value });
  if (webStory.value) return t('aboutWebStory');
  if (!busy.value && !openedFiles.hasStory.value && interrupted.value?.from === 'drop')
    return t('dropAgain', { name: interrupted.value.name });
  if (ownList && !busy.value && !show) return location.protocol === 'file:' ? publishedWord('fromDisk') : '';
  if (!show || !story.value) return t(busy.value ? 'reading' : 'dropFiles');
  const count = saved.value ? saved.value.history.length : choicesOf(story.value).length;
  return t(saved.value ? 'placeSaved' : 'aboutFilm', { choices: choices(count) });
});

const heading = computed(() =>
  ready.value || shelfName.value || listed.value ? title.value || t('ready') : (ownTitle ?? t('openFilm')),
);
const startLabel = computed(() => (saved.value ? t('resume') : ownList ? publishedWord('play') : t('start')));
</script>

<template>
  <div class="screen">
    <div class="column">
      <p class="eyebrow">Show of Hands</p>
      <h1 :hidden="isLoadingDemo" dir="auto">
        {{ heading }}
      </h1>
      <ListedFacts v-if="listed" :card="listed" />
      <p class="lede" role="status">{{ lede }}</p>
      <LinkNote />

      <div v-if="problems.length > 0" class="notice bad stack" role="alert">
        <p v-for="(text, index) in problems.slice(0, SHOWN_PROBLEMS)" :key="index">{{ text }}</p>
        <p v-if="problems.length > SHOWN_PROBLEMS">
          {{ t('andMore', { count: problems.length - SHOWN_PROBLEMS }) }}
        </p>
      </div>
      <WarningNote v-for="warning in warnings" :key="warning.text" :warning="warning" />

      <div v-if="ready" class="row actions">
        <button
          ref="step"
          class="primary large"
          data-vote-step
          :data-vote-phrase="phrase(saved ? 'resume' : 'start')"
          @click="show ? show.director.start(saved) : emit('read')"
        >
          {{ startLabel }}
        </button>
        <button v-if="saved" @click="show?.director.start()">{{ t('fromBeginning') }}</button>
        <button
          v-if="shelf"
          data-vote-other-step
          :data-vote-phrase="phrase('toShelf')"
          @click="programme.toShelf()"
        >
          {{ t('toShelf') }}
        </button>
        <PartyButton />
        <button @click="toggleFullScreen">{{ t('fullScreen') }}</button>
        <ForgetMap v-if="show" :show="show" />
      </div>
      <div v-else-if="shelf && !busy" class="row actions">
        <button
          class="primary large"
          data-vote-step
          :data-vote-phrase="phrase('toShelf')"
          @click="programme.toShelf()"
        >
          {{ t('toShelf') }}
        </button>
      </div>
      <LanguageMenus v-if="show" />

      <NoteList :summary="t('storyNotes', { count: moreNotes.length })" :notes="moreNotes" />
      <a v-if="ownList" class="muted licences" href="player/THIRD-PARTY-NOTICES.txt" target="_blank">{{
        t('licences')
      }}</a>
      <details v-else :hidden="isLoadingDemo" :open="!ready">
        <summary :hidden="!ready">
          {{ t(openedFiles.isDemo.value ? 'openOwn' : 'changeFiles') }}
        </summary>
        <FilePicker :ready="ready" />
      </details>
    </div>
  </div>
</template>

<style scoped>
.actions {
  gap: 0.8em;
  margin-block: 0.6em;
}

.licences {
  justify-self: start;
  font-size: 0.8em;
}
</style>
