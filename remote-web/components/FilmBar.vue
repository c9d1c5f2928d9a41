<script setup lang="ts">
import type { View } from '../../shared/protocol/down';
import { REACTIONS } from '../../shared/protocol/parts';
import type { Act } from '../../shared/protocol/up';
import { t } from '../../ui/words/party';

defineProps<{ playback: View['playback']; reactions: boolean }>();
const emit = defineEmits<{ act: [Act] }>();
</script>

<template>
  <footer v-if="playback || reactions" class="film-bar">
    <div v-if="reactions" role="group" :aria-label="t('reactions')">
      <button v-for="emoji in REACTIONS" :key="emoji" @click="emit('act', { type: 'react', emoji })">
        {{ emoji }}
      </button>
    </div>
    <button
      v-if="playback"
      :class="{ primary: playback === 'paused' }"
      :aria-label="t(playback === 'paused' ? 'play' : 'pause')"
      @click="emit('act', { type: 'playback', play: playback === 'paused' })"
    >
      <svg viewBox="0 0 12 12" width="20" height="20" fill="currentColor" aria-hidden="true">
        <path :d="playback === 'paused' ? 'M2 1l9 5-9 5z' : 'M2 1h3v10H2zM7 1h3v10H7z'" />
      </svg>
    </button>
  </footer>
</template>

<style>
.film-bar,
.film-bar div {
  display: flex;
  gap: 4px;
}

.film-bar div {
  flex: 5;
}

.film-bar button {
  display: grid;
  flex: 1;
  min-width: 0;
  place-items: center;
  padding: 0;
  font-size: 22px;
}

.film-bar div button {
  border-color: transparent;
  background: none;
  font-variant-emoji: emoji;
}

.film-bar button:active {
  scale: 1.2;
}
</style>
