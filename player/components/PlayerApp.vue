<script setup lang="ts">
import { ref, useTemplateRef, watchEffect } from 'vue';
import { localStore } from '../../ui/browser/web-store';
import { droppedSources } from '../files/dropped';
import { OpenedFiles } from '../files/opened-files';
import { tabBookmarks } from '../showing/bookmark';
import { Programme } from '../showing/programme';
import { useSettings } from '../storage/settings';
import { chooseVideo } from '../video/choose';
import { probeOf } from '../video/probe';
import ShowingScreens from './ShowingScreens.vue';

const root = useTemplateRef('root');
const settings = useSettings(localStore);
const programme = new Programme(
  () => new OpenedFiles((videos, storyMs) => chooseVideo(videos, storyMs, probeOf), settings),
  tabBookmarks,
);
const { showing, title } = programme;
const dragging = ref(false);

function toggleFullScreen(): void {
  // The overlay makes room beside a web story by narrowing the whole page.
  const whole = showing.value.files.webStory.value ? document.documentElement : root.value;
  // Browsers refuse without a click or a key press; the film plays on either way.
  (document.fullscreenElement ? document.exitFullscreen() : whole?.requestFullscreen?.())?.catch(() => {});
}

watchEffect(() => (document.title = [title.value, 'Show of Hands'].filter(Boolean).join(' · ')));

function drop({ dataTransfer }: DragEvent): void {
  dragging.value = false;
  if (dataTransfer?.types.includes('Files')) void programme.add(droppedSources(dataTransfer));
}

const query = new URLSearchParams(location.search);
void programme.openFirst({ token: query.get('folder') ?? undefined, wantsDemo: query.has('demo') });
</script>

<template>
  <main
    ref="root"
    class="player"
    :class="{ dragging }"
    :data-vote-player="title"
    :data-vote-showing="showing.id.value"
    :data-vote-state="showing.state.value"
    @dragover.prevent="dragging = true"
    @dragleave="dragging = false"
    @drop.prevent="drop"
  >
    <ShowingScreens :key="showing.key" v-bind="{ showing, programme, settings, toggleFullScreen }" />
  </main>
</template>

<style scoped>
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
