<script setup lang="ts">
// The screens of one showing. Each showing mounts this afresh, so nothing made here reaches the next title.
import { computed, provide, ref, useTemplateRef, watch, watchEffect } from 'vue';
import { localStore } from '../../ui/browser/web-store';
import { useFilm } from '../playback/film';
import ShelfScreen from '../shelf/ShelfScreen.vue';
import type { Programme } from '../showing/programme';
import type { Showing } from '../showing/showing';
import type { Settings } from '../storage/settings';
import BranchArt from './lobby/BranchArt.vue';
import { CONTEXT } from './common/context';
import DropNotice from './DropNotice.vue';
import EndScreen from './EndScreen.vue';
import FilmScreen from './film/FilmScreen.vue';
import LobbyScreen from './lobby/LobbyScreen.vue';
import StoryScreen from './StoryScreen.vue';

const { showing, programme, settings, toggleFullScreen } = defineProps<{
  showing: Showing;
  programme: Programme;
  settings: Settings;
  toggleFullScreen: () => void;
}>();

const film = useFilm(showing.files, useTemplateRef('stage'), settings, localStore);
provide(CONTEXT, { ...film, programme, settings, toggleFullScreen });

const { show } = film;
const { webStory } = showing.files;
const { shelf, isOnShelf, isStarting } = programme;
const isReading = ref(false);
const phase = computed(() => (isReading.value ? 'playing' : (show.value?.view.phase ?? 'lobby')));

// A film that a fault has stopped has not ended, and the phones should not show the recap.
watchEffect(() => showing.enter(show.value?.view.problem ? 'playing' : phase.value));
watch(webStory, () => (isReading.value = false));

function closeStory(): void {
  if (shelf.value) void programme.toShelf();
  else isReading.value = false;
}
</script>

<template>
  <div ref="stage" class="stage" :class="{ unlit: phase === 'lobby' }"></div>
  <StoryScreen v-if="webStory && isReading" :story="webStory" @close="closeStory" />
  <ShelfScreen v-else-if="shelf && isOnShelf" :shelf="shelf" />
  <BranchArt v-else-if="isStarting" />
  <template v-else-if="!show || phase === 'lobby'">
    <LobbyScreen :show="show" @read="isReading = true" />
    <BranchArt v-if="!showing.files.listed.value?.picture" />
  </template>
  <FilmScreen v-else-if="phase === 'playing'" :key="show.id" :show="show" />
  <EndScreen v-else :show="show" />
  <DropNotice v-if="phase !== 'lobby'" />
</template>

<style scoped>
.unlit {
  opacity: 0.002;
}
</style>
