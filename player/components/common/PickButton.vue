<script setup lang="ts">
import { useTemplateRef } from 'vue';
import type { Source } from '../../../stories/files/source';
import { fromFile } from '../../files/sources';

defineProps<{ folder?: boolean; primary?: boolean }>();
const emit = defineEmits<{ picked: [sources: Source[]] }>();
const input = useTemplateRef('input');

function picked(): void {
  if (!input.value?.files?.length) return;
  emit(
    'picked',
    [...input.value.files].map((file) => fromFile(file)),
  );
  // So that the same file can be picked again after it was mended.
  input.value.value = '';
}
</script>

<template>
  <button type="button" :class="{ primary }" @click="input?.click()"><slot /></button>
  <input ref="input" type="file" multiple hidden :webkitdirectory="folder || undefined" @change="picked" />
</template>
