<script setup lang="ts">
import type { Warning } from '../../video/warnings';

defineProps<{ warning: Warning }>();
</script>

<template>
  <div class="notice stack" role="alert">
    <p>{{ warning.text }}</p>
    <code v-if="warning.command" dir="ltr">{{ warning.command }}</code>
    <slot />
  </div>
</template>

<style scoped>
code {
  color: var(--accent);
  font-size: 0.85em;
  overflow-wrap: anywhere;
  white-space: pre-wrap;
  user-select: all;
}
</style>
