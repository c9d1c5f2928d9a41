<script setup lang="ts">
import type { Settings } from '../../shared/protocol/parts';
import { t } from '../words/party';
import SettingSelect from './SettingSelect.vue';
import SettingSwitch from './SettingSwitch.vue';

const MENUS = ['method', 'overrides', 'extraSeconds', 'countdownSeconds'] as const;
const RULES = { hiddenTally: 'hideTally', voteOnLinks: 'voteOnLinks' } as const;
const SWITCHES = {
  locked: 'lock',
  guestsPause: 'guestsPause',
  reactions: 'allowReactions',
  hideCode: 'hideCode',
} as const;

defineProps<{ settings: Settings }>();
const emit = defineEmits<{ change: [Partial<Settings>] }>();

const set = (key: keyof Settings, value: boolean): void => emit('change', { [key]: value });
</script>

<template>
  <details class="card">
    <summary>{{ t('rules') }}</summary>
    <SettingSelect
      v-for="name in MENUS"
      :key="name"
      :name="name"
      :settings="settings"
      @change="emit('change', $event)"
    />
    <SettingSwitch
      v-for="(word, key) in RULES"
      :key="key"
      :label="t(word)"
      :on="Boolean(settings[key])"
      @change="set(key, $event)"
    />
  </details>
  <details class="card">
    <summary>{{ t('room') }}</summary>
    <SettingSwitch
      v-for="(word, key) in SWITCHES"
      :key="key"
      :label="t(word)"
      :on="Boolean(settings[key])"
      @change="set(key, $event)"
    />
    <!-- An older host lacks these two settings and does not send them, so its co-host is not offered them. -->
    <SettingSwitch
      v-if="settings.approveFirst !== undefined"
      :label="t('approveFirst')"
      :on="settings.approveFirst"
      @change="set('approveFirst', $event)"
    />
    <SettingSelect
      v-if="settings.textSize !== undefined"
      name="textSize"
      :settings="settings"
      @change="emit('change', $event)"
    />
    <slot></slot>
  </details>
</template>
