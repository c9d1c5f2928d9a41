<script setup lang="ts">
import { ref, watchEffect } from 'vue';
import { localStore } from '../../ui/browser/web-store';
import { droppedSources } from '../files/dropped';
import { OpenedFiles } from '../files/opened-files';
import { LinkLoader } from '../links/link-loader';
import LinkNotice from '../links/LinkNotice.vue';
import { firstTitle, linkIn } from '../links/offered';
import { ownList } from '../published/own-list';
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
  new LinkLoader({ origin: location.origin, isPublished: !!ownList }),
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

function takeLink(transfer: DataTransfer | null): void {
  const link = linkIn(transfer);
  if (link && !ownList) void programme.openLink(link);
}

// On the window, because a browser would leave the page for a file that is dropped on the party's panel.
addEventListener('dragover', (event) => {
  event.preventDefault();
  dragging.value = !ownList;
});
addEventListener('dragleave', () => (dragging.value = false));
addEventListener('drop', (event) => {
  event.preventDefault();
  dragging.value = false;
  if (!event.dataTransfer?.types.includes('Files')) takeLink(event.dataTransfer);
  else if (!ownList) void programme.add(droppedSources(event.dataTransfer));
});
addEventListener('paste', (event) => {
  // The first of the path, because the party's panel has fields of its own in a shadow root.
  if (!(event.composedPath()[0] instanceof HTMLInputElement)) takeLink(event.clipboardData);
});

void programme.openFirst(firstTitle());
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
    <LinkNotice :links="programme.links" />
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
