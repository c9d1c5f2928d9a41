<script setup lang="ts">
import { ref } from 'vue';
import { localStore } from '../../ui/browser/web-store';
import type { Title } from '../../stories/files/recognise';
import { posterOf } from './poster';
import { progressOf } from './progress';

const { title, name } = defineProps<{ title: Title; name: string }>();
const progress = progressOf(title.work, localStore);
const poster = ref<string>();
void posterOf(title).then((address) => (poster.value = address));
</script>

<template>
  <button
    :data-vote-option="progress ? `${name} (${progress.text})` : name"
    :data-vote-phrase="progress?.phrase"
    :data-vote-image="poster"
  >
    <img v-if="poster" class="poster" :src="poster" alt="" @error="poster = undefined" />
    <span v-else class="poster" aria-hidden="true">{{ [...name][0] }}</span>
    <bdi>{{ name }}</bdi>
    <small v-if="progress">{{ progress.text }}</small>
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

small {
  color: var(--accent);
  font-size: 0.8em;
  font-weight: 400;
}
</style>
