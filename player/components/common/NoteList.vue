<script setup lang="ts">
import { t } from '../../../ui/words/player';

const MOST_SHOWN = 100;

defineProps<{ summary: string; notes: string[] }>();
</script>

<template>
  <details v-if="notes.length > 0">
    <summary>{{ summary }}</summary>
    <p v-for="(note, index) in notes.slice(0, MOST_SHOWN)" :key="index" class="muted">{{ note }}</p>
    <p v-if="notes.length > MOST_SHOWN" class="muted">
      {{ t('andMore', { count: notes.length - MOST_SHOWN }) }}
    </p>
  </details>
</template>
