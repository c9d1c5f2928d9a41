<script setup lang="ts">
// The last round's winner, in one line.
import type { Result } from '../../shared/protocol/down';
import { howDecided, labelIn } from '../../ui/results/outcome';

defineProps<{ result: Result | null }>();
</script>

<template>
  <p v-if="result?.winner" class="last-result muted">
    {{ howDecided(result) }} <bdi>{{ labelIn(result, result.winner) }}</bdi>
  </p>
</template>

<style>
.last-result bdi {
  color: var(--accent);
  font-weight: 700;
}
</style>
