<script setup lang="ts">
// The shape of a map that is too large for the screen, with a frame around the part in view.
import { computed } from 'vue';
import type { Card } from './chart';
import type { Box, Drawing } from '../../stories/map/layout';

const { drawing, inView } = defineProps<{ cards: Card[]; drawing: Drawing; inView: Box }>();

const frame = computed((): Box => {
  const [x, y] = [Math.max(0, inView.x), Math.max(0, inView.y)];
  const right = Math.min(inView.x + inView.width, drawing.width);
  const bottom = Math.min(inView.y + inView.height, drawing.height);
  return { x, y, width: Math.max(0, right - x), height: Math.max(0, bottom - y) };
});
</script>

<template>
  <svg :viewBox="`0 0 ${drawing.width} ${drawing.height}`" aria-hidden="true">
    <path :d="drawing.paths.join('')" />
    <rect
      v-for="({ kind, seen }, index) in cards"
      :key="index"
      v-bind="drawing.boxes[index]"
      :class="[kind, seen]"
      rx="20"
    />
    <rect v-bind="frame" class="frame" />
  </svg>
</template>

<style scoped>
svg {
  position: absolute;
  top: 0.9em;
  left: var(--margin);
  width: 6em;
  max-height: 75%;
  padding: 0.4em;
  border: 1px solid var(--line);
  border-radius: 0.5em;
  background: rgb(0 0 0 / 90%);
  overflow: visible;
  fill: #55555f;
  cursor: zoom-out;
}

path,
.frame {
  fill: none;
  stroke: var(--line);
  vector-effect: non-scaling-stroke;
}

.now {
  fill: #b08a1e;
}

.frame {
  stroke: var(--text);
  stroke-width: 2;
}

@media (max-width: 899px) {
  svg {
    display: none;
  }
}
</style>
