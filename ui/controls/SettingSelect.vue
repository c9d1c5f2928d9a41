<script setup lang="ts">
// A setting that has a few values to choose from.
import { computed } from 'vue';
import type { Settings } from '../../shared/protocol/parts';
import { t } from '../words/controls';
import { useShownValue } from './use-shown-value';

type Entry = [value: string | number, text: string];

const amounts = (counts: number[], text: (count: number) => string): Entry[] =>
  counts.map((count) => [count, count === 0 ? t('off') : text(count)]);
const seconds = (count: number): string => t('seconds', { count });
const methods: Entry[] = [
  ['majority', t('majority')],
  ['lottery', t('lottery')],
  ['fair-share', t('fairShare')],
  ['hot-seat', t('hotSeat')],
];
const textSizes: Entry[] = [
  [0, t('textAsWritten')],
  [80, t('textMedium')],
  [100, t('textLarge')],
  [125, t('textLargest')],
];

const MENUS = {
  method: { label: t('method'), entries: methods },
  overrides: { label: t('overrides'), entries: amounts([0, 1, 2, 3, 5], String) },
  extraSeconds: { label: t('extraTime'), entries: amounts([0, 15, 30, 60, 120], seconds) },
  countdownSeconds: { label: t('countdown'), entries: amounts([5, 10, 20, 30, 60, 120], seconds) },
  textSize: { label: t('textSize'), entries: textSizes },
};

const props = defineProps<{ name: keyof typeof MENUS; settings: Settings }>();
const emit = defineEmits<{ change: [Partial<Settings>] }>();
const menu = computed(() => MENUS[props.name]);
const shown = useShownValue<Entry[0] | undefined>(
  () => props.settings[props.name],
  (wanted) => emit('change', { [props.name]: wanted }),
);

function chosen({ target }: Event): void {
  shown.value = menu.value.entries[(target as HTMLSelectElement).selectedIndex]?.[0];
}
</script>

<template>
  <label class="row">
    <span class="grow">{{ menu.label }}</span>
    <select :value="shown" @change.stop="chosen">
      <option v-for="[value, text] in menu.entries" :key="value" :value="value">{{ text }}</option>
    </select>
  </label>
</template>
