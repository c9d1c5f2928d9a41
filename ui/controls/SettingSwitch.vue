<script setup lang="ts">
// A setting that is on or off.
import { useShownValue } from './use-shown-value';

const props = defineProps<{ label: string; on: boolean }>();
const emit = defineEmits<{ change: [boolean] }>();
const shown = useShownValue(
  () => props.on,
  (wanted) => emit('change', wanted),
);
</script>

<template>
  <label class="row">
    <span class="grow">{{ label }}</span>
    <input
      type="checkbox"
      :checked="shown"
      @change.stop="shown = ($event.target as HTMLInputElement).checked"
    />
  </label>
</template>
