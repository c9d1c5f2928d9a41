<script setup lang="ts">
import { onMounted, useTemplateRef } from 'vue';
import { choices, t } from '../../ui/words/player';
import type { Show } from '../playback/show';
import { useContext } from './context';

defineProps<{ show: Show }>();
const { shelf, retry } = useContext();
const { title } = shelf;
const heading = useTemplateRef('heading');

// Not the button: a press of the space bar meant for the film would start it again.
onMounted(() => heading.value?.focus());
</script>

<template>
  <div class="screen">
    <div class="column">
      <p class="eyebrow">
        <bdi>{{ title }}</bdi>
      </p>
      <h1 ref="heading" tabindex="-1">{{ t(show.view.problem ? 'stopped' : 'theEnd') }}</h1>
      <p v-if="show.view.problem" class="lede problem" role="alert">{{ show.view.problem }}</p>
      <p v-else class="lede">
        {{ t('gotHere', { choices: choices(show.view.choicesMade) }) }}
      </p>
      <div class="row">
        <button v-if="show.view.canRetry" class="primary large" data-vote-step @click="retry">
          {{ t('tryAgain') }}
        </button>
        <button v-else class="primary large" data-vote-step @click="show.director.start()">
          {{ t('anotherGo') }}
        </button>
      </div>
      <div class="row">
        <button v-if="show.view.canGoBack" @click="show.director.back()">{{ t('back') }}</button>
        <button v-if="show.view.canRetry" @click="show.director.start()">{{ t('fromBeginning') }}</button>
        <button v-if="show.view.creditsRolling" @click="show.director.watchCredits()">
          {{ t('watchCredits') }}
        </button>
      </div>
      <p>
        <a href="./">{{ t('openAnother') }}</a>
      </p>
    </div>
  </div>
</template>

<style scoped>
.screen {
  backdrop-filter: blur(1.5em);
  animation: appear 0.8s;
}

h1 {
  outline: none;
}

@keyframes appear {
  from {
    background-color: transparent;
    opacity: 0.3;
  }
}
</style>
