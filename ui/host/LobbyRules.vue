<script setup lang="ts">
// The two rules that the lobby offers, filling a frame of their own.
import type { HostAction } from '../../party/screens/controls';
import type { Settings } from '../../shared/protocol/parts';
import SettingSelect from '../controls/SettingSelect.vue';

defineProps<{ settings: Settings }>();
const emit = defineEmits<{ act: [HostAction] }>();

const change = (wanted: Partial<Settings>): void =>
  emit('act', { type: 'command', command: { type: 'settings', change: wanted } });
</script>

<template>
  <fieldset class="lobby-rules">
    <SettingSelect name="method" :settings="settings" @change="change" />
    <SettingSelect name="extraSeconds" :settings="settings" @change="change" />
  </fieldset>
</template>

<style>
:root:has(.lobby-rules) {
  height: 100%;
  overflow: hidden;
  background: none;
}

body:has(.lobby-rules) {
  font: inherit;
}

/* The frame is as high as six lines of the overlay's text. */
.lobby-rules {
  display: grid;
  align-content: center;
  gap: 0.35em;
  min-width: 0;
  height: 100vh;
  margin: 0;
  padding: 0 1em;
  border: 0;
  color: var(--muted);
  font-size: calc(100vh / 6);
  line-height: 1.1;
}

.lobby-rules .row {
  flex-wrap: nowrap;
}

#app .lobby-rules select {
  width: 38%;
  min-height: 2.1em;
  padding: 0 1.7em 0 0.6em;
  text-overflow: ellipsis;
  color: var(--text);
}
</style>
