<script setup lang="ts">
/** A story forking three times, with one way through it lit. It fills the space that a party's panel takes. */
const LIT = [1, 0, 1];

const branches = LIT.flatMap((_, level) =>
  Array.from({ length: 2 ** (level + 1) }, (_, index) => {
    const height = 400 / 2 ** (level + 1);
    const [x, y] = [level * 100 + 110, (index + 0.5) * height];
    const fromY = (Math.floor(index / 2) * 2 + 1) * height;
    const lit = index === parseInt(LIT.slice(0, level + 1).join(''), 2);
    return { x, y, lit, path: `M${x - 100} ${fromY}C${x - 45} ${fromY} ${x - 55} ${y} ${x} ${y}` };
  }),
).sort((a, b) => Number(a.lit) - Number(b.lit));
</script>

<template>
  <svg viewBox="0 0 320 400" aria-hidden="true">
    <path v-for="{ path, lit } in branches" :key="path" :d="path" :class="{ lit }" />
    <circle
      v-for="{ path, x, y, lit } in branches"
      :key="`end ${path}`"
      :cx="x"
      :cy="y"
      r="6"
      :class="{ lit }"
    />
    <circle cx="10" cy="200" r="6" class="lit" />
  </svg>
</template>

<style scoped>
svg {
  position: absolute;
  top: 18%;
  right: 5%;
  width: 28%;
  height: 64%;
  fill: none;
  stroke: #2c2c34;
  stroke-width: 2;
  pointer-events: none;
}

circle {
  fill: var(--black);
}

.lit {
  stroke: var(--accent);
  stroke-width: 3;
}

@media (max-width: 899px) {
  svg {
    display: none;
  }
}
</style>
