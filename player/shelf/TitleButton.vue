<script setup lang="ts">
import { ref } from 'vue';
import { localStore } from '../../ui/browser/web-store';
import { lengthText } from '../../ui/words/player';
import { crossOriginOf } from '../links/anonymous';
import type { Entry } from './entries';
import { progressOf } from './progress';

const { entry } = defineProps<{ entry: Entry; isRow: boolean }>();
const progress = entry.story && progressOf(entry.story, localStore);
const remark = [entry.lengthMs && lengthText(entry.lengthMs), progress?.text].filter(Boolean).join(' · ');
const poster = ref<string>();
void entry.poster().then((address) => (poster.value = address));
</script>

<template>
  <button
    :class="{ wide: isRow }"
    :data-vote-option="progress ? `${entry.name} (${progress.text})` : entry.name"
    :data-vote-phrase="progress?.phrase"
    :data-vote-image="poster"
  >
    <img
      v-if="poster"
      class="poster"
      :crossorigin="crossOriginOf(poster) ?? undefined"
      :src="poster"
      alt=""
      draggable="false"
      @error="poster = undefined"
    />
    <span v-else class="poster" aria-hidden="true">{{ [...entry.name][0] }}</span>
    <span class="words">
      <bdi class="name">{{ entry.name }}</bdi>
      <small v-if="remark">{{ remark }}</small>
      <bdi v-if="entry.description" class="description muted">{{ entry.description }}</bdi>
    </span>
  </button>
</template>

<style scoped>
button {
  display: grid;
  grid-template-columns: minmax(0, 1fr);
  align-content: start;
  gap: 0.2em;
  padding: 0.4em 0.4em 0.6em;
  font-size: 1.15em;
  line-height: 1.2;
  overflow-wrap: anywhere;
}

button:hover,
button:focus-visible {
  border-color: var(--accent);
}

.poster {
  display: grid;
  place-content: center;
  width: 100%;
  margin-bottom: 0.1em;
  aspect-ratio: 16 / 9;
  border-radius: 0.2em;
  background: radial-gradient(#34343e, #16161c);
  color: var(--muted);
  font-size: 2.5em;
  object-fit: cover;
}

.words {
  display: grid;
  grid-template-columns: minmax(0, 1fr);
  gap: 0.2em;
}

.wide {
  grid-template-columns: min(11.5em, 38%) minmax(0, 1fr);
  align-items: center;
  gap: 0.9em;
  padding: 0.3em 0.8em 0.3em 0.3em;
  text-align: start;
}

.wide .poster {
  margin: 0;
}

.wide .name {
  font-size: 1.15em;
}

.name,
.description {
  display: -webkit-box;
  overflow: hidden;
  -webkit-box-orient: vertical;
  -webkit-line-clamp: 5;
}

.description {
  font-size: 0.78em;
  font-weight: 400;
  line-height: 1.3;
}

small {
  color: var(--accent);
  font-size: 0.8em;
  font-weight: 400;
}
</style>
