<script setup lang="ts">
import { computed } from 'vue';
import { spokenIn } from './spoken';

const { text } = defineProps<{ text: string }>();
const line = computed(() => spokenIn(text));
</script>

<template>
  <div class="told" role="status">
    <p :key="text" dir="auto">
      <b v-if="line.speaker">{{ line.speaker }}<span class="visually-hidden">: </span></b>
      {{ line.words }}
    </p>
  </div>
</template>

<style scoped>
.told {
  flex: none;
  max-width: min(100%, 31em);
  font-size: max(1.2rem, min(2.7vw, 4.8vh));
}

p {
  position: relative;
  padding: 0.35em 0.8em 0.4em;
  border-radius: 0.45em;
  background: rgb(8 8 14 / 86%);
  font-weight: 600;
  line-height: 1.22;
  text-align: center;
  text-wrap: balance;
  overflow-wrap: anywhere;
  animation: appear 0.25s;
}

b {
  position: absolute;
  inset-inline-start: 0.9em;
  bottom: calc(100% - 0.35em);
  padding: 0.1em 0.6em;
  border-radius: 0.4em;
  background: var(--accent);
  color: var(--black);
  font-size: 0.72em;
  font-weight: 800;
  white-space: nowrap;
}

@keyframes appear {
  from {
    opacity: 0.3;
  }
}
</style>
