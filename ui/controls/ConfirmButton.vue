<script setup lang="ts">
// A button that must be pressed twice. It stays the same element, so that focus is kept.
import { ref } from 'vue';
import { t } from '../words/party';

defineProps<{ label: string; warning: string }>();
const emit = defineEmits<{ confirm: [] }>();
const armed = ref(false);

function press({ detail: clicks }: MouseEvent): void {
  // A double click leaves no time to read the warning.
  if (armed.value && clicks > 1) return;
  if (armed.value) emit('confirm');
  armed.value = !armed.value;
}
</script>

<template>
  <div class="row">
    <p v-if="armed" class="problem" role="alert">{{ warning }}</p>
    <button :class="{ primary: armed }" @click="press">{{ label }}</button>
    <button v-if="armed" @click="armed = false">{{ t('cancel') }}</button>
  </div>
</template>
