<script setup lang="ts">
// The rules that the lobby offers, filling the screen's frame.
import type { HostAction } from '../../party/screens/controls';
import type { Settings } from '../../shared/protocol/parts';
import SettingSelect from '../controls/SettingSelect.vue';
import SettingSwitch from '../controls/SettingSwitch.vue';
import { t } from '../words/controls';

defineProps<{ settings: Settings }>();
const emit = defineEmits<{ act: [HostAction] }>();

const change = (wanted: Partial<Settings>): void =>
  emit('act', { type: 'command', command: { type: 'settings', change: wanted } });
</script>

<template>
  <fieldset class="lobby-rules">
    <SettingSelect name="method" :settings="settings" @change="change" />
    <SettingSelect name="extraSeconds" :settings="settings" @change="change" />
    <SettingSwitch
      :label="t('talkRule')"
      :on="Boolean(settings.talkItOver)"
      @change="change({ talkItOver: $event })"
    />
  </fieldset>
</template>

<style>
/* The frame is as high as eight lines of the overlay's text. */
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
  font-size: calc(100vh / 8);
  line-height: 1.1;
}

.lobby-rules .row {
  flex-wrap: nowrap;
}

.lobby-rules [type='checkbox'] {
  flex: none;
  width: 1.6em;
  height: 1.6em;
  min-height: 0;
  margin: 0.1em 0;
}

#app .lobby-rules select {
  width: 38%;
  min-height: 2.1em;
  padding: 0 1.7em 0 0.6em;
  text-overflow: ellipsis;
  color: var(--text);
}
</style>
