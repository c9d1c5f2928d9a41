<script setup lang="ts">
import { computed, onScopeDispose, ref, watch } from 'vue';
import { t } from '../../../ui/words/player';
import type { Show } from '../../playback/show';
import ChoicePanel from '../choice/ChoicePanel.vue';
import { useContext } from '../common/context';
import ControlBar from './ControlBar.vue';
import SubtitleLines from './SubtitleLines.vue';
import TitleCard from './TitleCard.vue';
import ToldLine from './ToldLine.vue';
import WarningNote from '../common/WarningNote.vue';
import { useWarnings } from '../common/warnings';

const IDLE_AFTER_MS = 2500;
const NOTICE_MS = 8000;

const { show } = defineProps<{ show: Show }>();
const { view, director, soundRefused, savingFails, isStalled } = show;
const { openedFiles, clips, tracks, retry, toggleFullScreen } = useContext();
const warnings = useWarnings();
const dismissed = ref('');
const { card, beats, trouble } = clips;
/** The last line of a told scene stays up, as the question of its choice. */
const told = computed(
  () => (beats.value.find(({ endMs }) => show.timeMs.value < endMs) ?? beats.value.at(-1))?.text,
);
const warning = computed(() =>
  [...warnings.sound.value, trouble.value].find((each) => each?.text !== dismissed.value),
);
const stirred = ref(false);
const notice = ref('');
const idle = computed(() => !stirred.value && !view.paused);
let idleTimer: number | undefined;

function stir(): void {
  stirred.value = true;
  clearTimeout(idleTimer);
  idleTimer = window.setTimeout(() => (stirred.value = false), IDLE_AFTER_MS);
}
stir();
onScopeDispose(() => clearTimeout(idleTimer));

watch(tracks.problem, (problem) => (notice.value = problem));
watch(
  () => warnings.subtitles.value.at(-1)?.text,
  (text) => (notice.value = text ?? notice.value),
);
watch(savingFails, (fails) => (notice.value = fails ? t('cannotSave') : ''), { immediate: true });
watch(
  notice,
  (_text, _before, onCleanup) => {
    const timer = setTimeout(() => (notice.value = ''), NOTICE_MS);
    onCleanup(() => clearTimeout(timer));
  },
  { immediate: true },
);
</script>

<template>
  <div class="film" :class="{ idle, choosing: view.choice }" @pointermove="stir" @pointerdown="stir">
    <h1 class="visually-hidden">{{ openedFiles.title.value }}</h1>
    <div class="picture" @dblclick="toggleFullScreen"></div>
    <div class="layers">
      <div class="notices" role="status">
        <button v-if="soundRefused" class="primary" @click="soundRefused = false">{{ t('soundOn') }}</button>
        <p v-if="notice">{{ notice }}</p>
        <p v-if="view.paused">{{ t('paused') }}</p>
        <WarningNote
          v-if="isStalled"
          :warning="{
            text: t(
              openedFiles.video.value?.address || openedFiles.listed.value ? 'stalledServer' : 'stalled',
            ),
          }"
        >
          <div class="row">
            <button @click="retry">{{ t('tryAgain') }}</button>
          </div>
        </WarningNote>
        <WarningNote v-else-if="warning" :warning="warning">
          <div class="row">
            <button @click="dismissed = warning.text">{{ t('dismiss') }}</button>
          </div>
        </WarningNote>
      </div>
      <TitleCard v-if="card" :text="card" />
      <SubtitleLines :show="show" />
      <ToldLine v-if="told" :text="told" />
      <ChoicePanel
        v-if="view.choice"
        :key="view.choice.id"
        :choice="view.choice"
        :is-question-shown="!!card || told === view.choice.question"
        @choose="director.choose($event)"
      />
      <ControlBar :show="show" />
    </div>
  </div>
</template>

<style scoped>
.film,
.picture {
  position: absolute;
  inset: 0;
}

.picture {
  background: linear-gradient(transparent 45%, rgb(0 0 0 / 72%) 72%, rgb(0 0 0 / 88%));
  opacity: 0;
  transition: opacity 0.5s;
}

.choosing .picture {
  opacity: 1;
}

/* The top 12% is left to the extension's tally. */
.layers {
  position: absolute;
  inset: 12% 2vw 1vh;
  display: flex;
  flex-direction: column;
  align-items: center;
  gap: 0.3em;
  pointer-events: none;
}

.notices {
  display: grid;
  justify-items: center;
  gap: 0.4em;
  margin-bottom: auto;
  pointer-events: auto;
}

.notices .notice {
  max-width: 44em;
  cursor: auto;
}

.notices > p {
  padding: 0.4em 1em;
  border-radius: 1em;
  background: rgb(0 0 0 / 75%);
}

.idle {
  cursor: none;
}

.idle .controls:not(.pinned, :hover, :has(:focus-visible)) {
  opacity: 0;
}
</style>
