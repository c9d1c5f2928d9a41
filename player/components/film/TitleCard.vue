<script setup lang="ts">
import { computed } from 'vue';

const { text } = defineProps<{ text: string }>();
const lines = computed(() => text.split('\n'));
/** Roughly how much room the text takes, in letters, allowing for the unused end of each line. */
const letters = computed(() => text.length + 30 * lines.value.length);
</script>

<template>
  <div class="card" :style="{ '--size': Math.min(1, Math.sqrt(110 / letters)) }">
    <div role="status" tabindex="0">
      <p v-for="(line, index) in lines" :key="index" dir="auto">{{ line }}</p>
    </div>
  </div>
</template>

<style scoped>
.card {
  display: grid;
  flex: 1 1 0;
  grid-template: minmax(0, 1fr) / minmax(0, 1fr);
  align-items: center;
  width: 84%;
  min-height: 3em;
  container-type: size;
}

.card > div {
  max-height: 100%;
  overflow-y: auto;
  font-size: max(1rem, calc(var(--size) * min(6cqw, 16cqh)));
  font-weight: 600;
  line-height: 1.25;
  text-align: center;
  text-wrap: balance;
  overflow-wrap: anywhere;
  pointer-events: auto;
}

p + p {
  margin-top: 0.35em;
}
</style>
