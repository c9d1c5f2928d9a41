<script setup lang="ts">
// A frame in the lobby. It has the extension's origin, so the page around it can neither read nor work it.
import { ref } from 'vue';
import type { Settings } from '../../shared/protocol/parts';
import SettingSelect from '../../ui/controls/SettingSelect.vue';
import { useWorker } from '../use-worker';

const { state, send } = useWorker();

/** A page could still lure a click onto the frame by covering it or making it transparent. */
const inPlainSight = ref(false);
const options = { threshold: 0, trackVisibility: true, delay: 100 };
new IntersectionObserver((entries) => {
  const entry = entries.at(-1);
  inPlainSight.value = entry !== undefined && 'isVisible' in entry && entry.isVisible === true;
}, options).observe(document.documentElement);

const change = (wanted: Partial<Settings>): void =>
  send({ type: 'command', command: { type: 'settings', change: wanted } });
</script>

<template>
  <fieldset v-if="state" class="lobby-rules" :disabled="!inPlainSight">
    <SettingSelect name="method" :settings="state.view.settings" @change="change" />
    <SettingSelect name="extraSeconds" :settings="state.view.settings" @change="change" />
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
  width: 45%;
  min-height: 2.1em;
  padding: 0 0.5em;
  color: var(--text);
}
</style>
