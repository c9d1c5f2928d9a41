<script setup lang="ts">
// What becomes of a drop on a film, a story or an ending: a question first, then progress, or why it failed.
// It is not modal, so the film and its vote go on behind it.
import { computed, onUnmounted, ref, useTemplateRef, watch } from 'vue';
import { t } from '../../ui/words/player';
import { useContext } from './common/context';
import { useKeys } from './common/keys';

const PROBLEM_MS = 8000;

const { programme, openedFiles } = useContext();
const { question, unpackedPercent } = programme;
const problem = ref('');
const stay = useTemplateRef('stay');

const asked = computed(() => {
  const values = { title: openedFiles.title.value, name: question.value?.name ?? '' };
  return t(values.name ? 'stopAndOpen' : 'stopForAnother', values);
});

watch(openedFiles.problems, ([first = ''], _before, onCleanup) => {
  problem.value = first;
  const timer = setTimeout(() => (problem.value = ''), PROBLEM_MS);
  onCleanup(() => clearTimeout(timer));
});
watch(stay, (button) => button?.focus());
onUnmounted(() => (question.value = undefined));
useKeys((key) => (key === 'Escape' && question.value ? () => (question.value = undefined) : undefined));
</script>

<template>
  <div v-if="question" class="notice floating stack" role="alertdialog" aria-labelledby="question">
    <p id="question">{{ asked }}</p>
    <div class="row">
      <button class="primary" @click="question.proceed()">{{ t('stopAndGo') }}</button>
      <button ref="stay" @click="question = undefined">{{ t('keepWatching') }}</button>
    </div>
  </div>
  <p v-else-if="unpackedPercent !== undefined" class="notice floating" role="status">
    {{ t('unpacking', { percent: unpackedPercent }) }}
  </p>
  <p v-else-if="problem" class="notice floating bad" role="status">{{ problem }}</p>
</template>
