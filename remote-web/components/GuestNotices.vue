<script setup lang="ts">
// What has gone wrong for this guest: something that they did has failed, or the party cannot be reached.
import { computed } from 'vue';
import type { PhoneState } from '../../shared/guest/phone';
import { failureLines, unsentLine } from '../failures';

const props = defineProps<{ state: PhoneState; trouble?: string }>();
const emit = defineEmits<{ dismiss: [] }>();
const failures = computed(() => failureLines(props.state));
</script>

<template>
  <div v-if="failures.length > 0" role="alert">
    <button class="failure" @click="emit('dismiss')">
      <span class="grow">{{ failures.join('\n') }}</span> <span aria-hidden="true">✕</span>
    </button>
  </div>
  <p v-if="trouble" class="banner" role="alert">{{ trouble }} {{ unsentLine(state) }}</p>
</template>

<style>
.banner,
button.failure {
  padding: 0.35em 0.7em;
  border-radius: 12px;
  background: var(--bad);
  color: var(--black);
  font-size: 0.9rem;
  font-weight: 600;
  line-height: 1.25;
  overflow-wrap: anywhere;
}

button.failure {
  display: flex;
  align-items: center;
  gap: 8px;
  width: 100%;
  border-color: var(--bad);
  background: none;
  color: var(--bad);
  text-align: start;
  white-space: pre-line;
}

.banner.needs-host {
  background: var(--accent);
}
</style>
