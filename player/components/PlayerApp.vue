<script setup lang="ts">
import { ref, watchEffect } from 'vue';
import { localStore } from '../../ui/browser/web-store';
import { droppedSources } from '../files/dropped';
import { OpenedFiles } from '../files/opened-files';
import { tabBookmarks } from '../showing/bookmark';
import { Programme } from '../showing/programme';
import { useSettings } from '../storage/settings';
import { chooseVideo } from '../video/choose';
import { probeOf } from '../video/probe';
import ShowingScreens from './ShowingScreens.vue';

const settings = useSettings(localStore);
const programme = new Programme(
  () => new OpenedFiles((videos, storyMs) => chooseVideo(videos, storyMs, probeOf), settings),
  tabBookmarks,
);
const { showing, title } = programme;
const dragging = ref(false);

function toggleFullScreen(): void {
  // The whole page, because the overlay makes room beside a web story by narrowing it.
  const whole = document.documentElement;
  // Browsers refuse without a click or a key press; the film plays on either way.
  (document.fullscreenElement ? document.exitFullscreen() : whole.requestFullscreen?.())?.catch(() => {});
}

watchEffect(() => (document.title = [title.value, 'Show of Hands'].filter(Boolean).join(' · ')));

// On the window, because a browser would leave the page for a file that is dropped on the party's panel.
addEventListener('dragover', (event) => {
  event.preventDefault();
  dragging.value = true;
});
addEventListener('dragleave', () => (dragging.value = false));
addEventListener('drop', (event) => {
  event.preventDefault();
  dragging.value = false;
  if (event.dataTransfer?.types.includes('Files')) void programme.add(droppedSources(event.dataTransfer));
});

const query = new URLSearchParams(location.search);
void programme.openFirst({ token: query.get('folder') ?? undefined, wantsDemo: query.has('demo') });
</script>

<template>
  <main
    class="player"
    :class="{ dragging }"
    :data-vote-player="title"
    :data-vote-showing="showing.id.value"
    :data-vote-state="showing.state.value"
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
