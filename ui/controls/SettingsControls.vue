<script setup lang="ts">
import type { Settings } from '../../shared/protocol/parts';
import { t } from '../words/party';
import SettingSelect from './SettingSelect.vue';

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

const field = (event: Event): HTMLInputElement => event.target as HTMLInputElement;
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
    <label v-for="(word, key) in RULES" :key="key" class="row">
      <span class="grow">{{ t(word) }}</span>
      <input type="checkbox" :checked="settings[key]" @change.stop="set(key, field($event).checked)" />
    </label>
  </details>
  <details class="card">
    <summary>{{ t('room') }}</summary>
    <label v-for="(word, key) in SWITCHES" :key="key" class="row">
      <span class="grow">{{ t(word) }}</span>
      <input type="checkbox" :checked="settings[key]" @change.stop="set(key, field($event).checked)" />
    </label>
    <!-- An older host lacks these two settings and does not send them, so its co-host is not offered them. -->
    <label v-if="settings.approveFirst !== undefined" class="row">
      <span class="grow">{{ t('approveFirst') }}</span>
      <input
        type="checkbox"
        :checked="settings.approveFirst"
        @change.stop="set('approveFirst', field($event).checked)"
      />
    </label>
    <SettingSelect
      v-if="settings.textSize !== undefined"
      name="textSize"
      :settings="settings"
      @change="emit('change', $event)"
    />
    <slot></slot>
  </details>
</template>
