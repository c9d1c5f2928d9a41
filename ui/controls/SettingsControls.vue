<script setup lang="ts">
import type { Settings } from '../../shared/protocol/parts';
import { t } from '../words/party';

const METHOD_WORDS = {
  majority: 'majority',
  lottery: 'lottery',
  'fair-share': 'fairShare',
  'hot-seat': 'hotSeat',
} as const;
const AMOUNTS = [
  { key: 'overrides', word: 'overrides', values: [0, 1, 2, 3, 5] },
  { key: 'extraSeconds', word: 'extraTime', values: [0, 15, 30, 60, 120] },
  { key: 'countdownSeconds', word: 'countdown', values: [5, 10, 20, 30, 60, 120] },
] as const;
const SWITCHES = {
  locked: 'lock',
  guestsPause: 'guestsPause',
  reactions: 'allowReactions',
  hideCode: 'hideCode',
} as const;

defineProps<{ settings: Settings }>();
const emit = defineEmits<{ change: [Partial<Settings>] }>();

const field = (event: Event): HTMLInputElement => event.target as HTMLInputElement;
const set = (key: keyof Settings, value: string | number | boolean): void => emit('change', { [key]: value });
</script>

<template>
  <details class="card">
    <summary>{{ t('rules') }}</summary>
    <label class="row">
      <span class="grow">{{ t('method') }}</span>
      <select :value="settings.method" @change.stop="set('method', field($event).value)">
        <option v-for="(word, method) in METHOD_WORDS" :key="method" :value="method">{{ t(word) }}</option>
      </select>
    </label>
    <label v-for="{ key, word, values } in AMOUNTS" :key="key" class="row">
      <span class="grow">{{ t(word) }}</span>
      <select :value="settings[key]" @change.stop="set(key, Number(field($event).value))">
        <option v-for="count in values" :key="count" :value="count">
          {{ count === 0 ? t('off') : key === 'overrides' ? count : t('seconds', { count }) }}
        </option>
      </select>
    </label>
    <label class="row">
      <span class="grow">{{ t('hideTally') }}</span>
      <input
        type="checkbox"
        :checked="settings.hiddenTally"
        @change.stop="set('hiddenTally', field($event).checked)"
      />
    </label>
  </details>
  <details class="card">
    <summary>{{ t('room') }}</summary>
    <label v-for="(word, key) in SWITCHES" :key="key" class="row">
      <span class="grow">{{ t(word) }}</span>
      <input type="checkbox" :checked="settings[key]" @change.stop="set(key, field($event).checked)" />
    </label>
    <slot></slot>
  </details>
</template>
