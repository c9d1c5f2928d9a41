<script setup lang="ts">
import { computed, provide, ref, useTemplateRef, watch, watchEffect } from 'vue';
import { localStore } from '../../ui/browser/web-store';
import { droppedSources } from '../files/dropped';
import { useFilm } from '../playback/film';
import ShelfScreen from '../shelf/ShelfScreen.vue';
import { useSettings } from '../storage/settings';
import BranchArt from './BranchArt.vue';
import { CONTEXT } from './context';
import EndScreen from './EndScreen.vue';
import FilmScreen from './FilmScreen.vue';
import LobbyScreen from './LobbyScreen.vue';
import StoryScreen from './StoryScreen.vue';

const root = useTemplateRef('root');
const stage = useTemplateRef('stage');
const settings = useSettings(localStore);
const film = useFilm(stage, settings, localStore);
const { openedFiles, show } = film;
const dragging = ref(false);
const { webStory, shelf } = openedFiles;
const isReading = ref(false);
/** A shelf waits for people to join the first time that it is shown. After that its vote opens at once. */
const isVotingOnShelf = ref(false);
const phase = computed(() => (isReading.value ? 'playing' : (show.value?.view.phase ?? 'lobby')));
// A film that a fault has stopped has not ended, and the phones should not show the recap.
const state = computed(() => (show.value?.view.problem ? 'playing' : phase.value));

function toggleFullScreen(): void {
  // The overlay makes room beside a story by narrowing the whole page.
  const whole = isReading.value ? document.documentElement : root.value;
  // Browsers refuse without a click or a key press; the film plays on either way.
  (document.fullscreenElement ? document.exitFullscreen() : whole?.requestFullscreen?.())?.catch(() => {});
}

provide(CONTEXT, { ...film, settings, toggleFullScreen });

watch(webStory, () => (isReading.value = false));
watch(shelf, (now, before) => (isVotingOnShelf.value = !!before?.open && now?.titles === before.titles));
watchEffect(() => (document.title = [openedFiles.title.value, 'Show of Hands'].filter(Boolean).join(' · ')));

function closeStory(): void {
  isReading.value = false;
  if (shelf.value) void openedFiles.openTitle();
}

function drop({ dataTransfer }: DragEvent): void {
  dragging.value = false;
  if (!dataTransfer?.types.includes('Files')) return;
  const sources = droppedSources(dataTransfer);
  const isFilmOn = phase.value !== 'lobby' && !isReading.value;
  void (isFilmOn ? openedFiles.addSubtitles(sources) : openedFiles.add(sources));
}

const query = new URLSearchParams(location.search);
const token = query.get('folder');
if (token) void openedFiles.openFolder(token);
else if (query.has('demo')) void openedFiles.openDemo();
</script>

<template>
  <main
    ref="root"
    class="player"
    :class="{ dragging }"
    :data-vote-player="openedFiles.title.value"
    :data-vote-state="state"
    @dragover.prevent="dragging = true"
    @dragleave="dragging = false"
    @drop.prevent="drop"
  >
    <div ref="stage" class="stage" :class="{ unlit: phase === 'lobby' }"></div>
    <StoryScreen v-if="webStory && isReading" :story="webStory" @close="closeStory" />
    <ShelfScreen v-else-if="shelf && !shelf.open" v-model:voting="isVotingOnShelf" :titles="shelf.titles" />
    <template v-else-if="!show || phase === 'lobby'">
      <LobbyScreen :show="show" @read="isReading = true" />
      <BranchArt />
    </template>
    <FilmScreen v-else-if="phase === 'playing'" :key="show.id" :show="show" />
    <EndScreen v-else :show="show" />
  </main>
</template>

<style scoped>
.unlit {
  opacity: 0.002;
}

.dragging::after {
  content: '';
  position: absolute;
  inset: 1em;
  border: 3px dashed var(--accent);
  border-radius: 1em;
  background: rgb(255 201 51 / 8%);
  pointer-events: none;
}
</style>
