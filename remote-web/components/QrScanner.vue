<script setup lang="ts">
import { useTemplateRef } from 'vue';
import { t } from '../../ui/words/party';
import { useScanner } from '../composables/use-scanner';

const emit = defineEmits<{ seen: [string]; failed: [] }>();
useScanner(
  useTemplateRef<HTMLVideoElement>('video'),
  (text) => emit('seen', text),
  () => emit('failed'),
);
</script>

<template>
  <video ref="video" class="camera" muted playsinline :aria-label="t('scan')"></video>
</template>

<style>
.camera {
  width: 100%;
  max-height: 45vh;
  border-radius: 16px;
  background: var(--surface);
  object-fit: cover;
}
</style>
