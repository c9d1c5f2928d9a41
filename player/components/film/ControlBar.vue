<script setup lang="ts">
import { computed, ref, useTemplateRef } from 'vue';
import { t } from '../../../ui/words/player';
import type { Show } from '../../playback/show';
import { useContext } from '../common/context';
import IconButton from './IconButton.vue';
import { useKeys } from '../common/keys';
import LanguageMenus from '../languages/LanguageMenus.vue';
import PickButton from '../common/PickButton.vue';

const NUDGE_MS = 10_000;

const { show } = defineProps<{ show: Show }>();
const { view, director, soundRefused } = show;
const { programme, settings, tracks, toggleFullScreen } = useContext();
const settingsOpen = ref(false);
const settingsButton = useTemplateRef('settingsButton');
const silent = computed(() => settings.muted || soundRefused.value);

const volume = computed({
  get: () => (silent.value ? 0 : settings.volume),
  set(level) {
    settings.volume = Math.max(0, Math.min(1, Math.round(level * 100) / 100));
    settings.muted = soundRefused.value = false;
  },
});

function toggleSound(): void {
  if (silent.value) volume.value = settings.volume || 1;
  else settings.muted = true;
}

/** A shelf's title can be opened again with a click. Dropped files cannot, so leaving those is asked about. */
function leave(): void {
  const { shelf, showing } = programme;
  const proceed = (): Promise<void> => (shelf.value ? programme.toShelf() : programme.close());
  if (showing.value.files.shelfName.value) void proceed();
  else programme.ask({ proceed });
}

function closeSettings(): void {
  settingsOpen.value = false;
  settingsButton.value?.$el.focus();
}

const KEYS: Record<string, () => void> = {
  ' ': show.togglePause,
  k: show.togglePause,
  n: () => director.skip(),
  b: () => director.back(),
  m: toggleSound,
  c: tracks.cycle,
  f: toggleFullScreen,
  ArrowUp: () => (volume.value = settings.volume + 0.1),
  ArrowDown: () => (volume.value = settings.volume - 0.1),
};

useKeys((key) => {
  if (key === 'Escape' && settingsOpen.value) return closeSettings;
  if (view.canSkip && (key === 'ArrowLeft' || key === 'ArrowRight'))
    return () => director.nudge(key === 'ArrowLeft' ? -NUDGE_MS : NUDGE_MS);
  return KEYS[key];
});
</script>

<template>
  <div class="controls" :class="{ pinned: settingsOpen }" role="group" :aria-label="t('playback')">
    <IconButton
      :icon="view.paused ? 'play' : 'pause'"
      :label="t(view.paused ? 'play' : 'pause')"
      shortcut="K"
      @click="show.togglePause"
    />
    <IconButton
      icon="back"
      :label="t('back')"
      shortcut="B"
      :disabled="!view.canGoBack"
      @click="director.back()"
    />
    <IconButton
      icon="skip"
      :label="t('skip')"
      shortcut="N"
      :disabled="!view.canSkip"
      @click="director.skip()"
    />
    <IconButton
      :icon="silent ? 'muted' : 'sound'"
      :label="t(silent ? 'unmute' : 'mute')"
      shortcut="M"
      @click="toggleSound"
    />
    <input v-model.number="volume" type="range" min="0" max="1" step="0.05" :aria-label="t('volume')" />
    <span class="grow"></span>
    <IconButton
      v-if="programme.shelf.value || !programme.isPublishedPage"
      icon="shelf"
      :label="t(programme.shelf.value ? 'toShelf' : 'openAnother')"
      @click="leave"
    />
    <IconButton icon="restart" :label="t('restart')" @click="director.start()" />
    <IconButton
      ref="settingsButton"
      icon="subtitles"
      :label="t('languages')"
      :aria-expanded="settingsOpen"
      @click="settingsOpen = !settingsOpen"
    />
    <div v-if="settingsOpen" class="settings stack" role="dialog" :aria-label="t('languages')">
      <LanguageMenus />
      <div class="row">
        <PickButton @picked="programme.add($event)">{{ t('addSubtitles') }}</PickButton>
        <button @click="closeSettings">{{ t('done') }}</button>
      </div>
    </div>
    <IconButton icon="fullScreen" :label="t('fullScreen')" shortcut="F" @click="toggleFullScreen" />
  </div>
</template>

<style scoped>
.controls {
  position: relative;
  display: flex;
  flex: none;
  flex-wrap: wrap;
  align-items: center;
  align-self: stretch;
  padding: 0.15em 0.5em;
  border-radius: 28px;
  background: rgb(0 0 0 / 62%);
  pointer-events: auto;
  transition: opacity 0.3s;
}

input {
  width: min(7em, 22vw);
  height: 44px;
}

.settings {
  position: absolute;
  right: 0;
  bottom: calc(100% + 0.5em);
  width: min(24em, 100%);
  max-height: 60vh;
  padding: min(1em, 4vw);
  overflow-y: auto;
  border: 1px solid var(--line);
  border-radius: 16px;
  background: #0c0c0f;
}
</style>
