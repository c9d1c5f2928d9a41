<script setup lang="ts">
const SPEAKER = 'M4 9.5v5h3.5l4.5 4v-13l-4.5 4z';

const ICONS = {
  play: 'M7 4.5v15l12-7.5z',
  pause: 'M8 5v14M16 5v14',
  back: 'M6 5v14M19 5v14l-9-7z',
  skip: 'M18 5v14M5 5v14l9-7z',
  restart: 'M4.5 4v5h5M4.7 9a8 8 0 1 1-.3 5.5',
  sound: `${SPEAKER}M16 9a4.5 4.5 0 0 1 0 6M18.5 6a8.5 8.5 0 0 1 0 12`,
  muted: `${SPEAKER}M16 9.5l5 5M21 9.5l-5 5`,
  subtitles: 'M3 5h18v14H3zM7 11.5h3M13 11.5h4M7 15h6M16 15h1',
  shelf: 'M4 4h6.5v6.5H4zM13.5 4H20v6.5h-6.5zM4 13.5h6.5V20H4zM13.5 13.5H20V20h-6.5z',
  fullScreen: 'M4 9V4h5M15 4h5v5M20 15v5h-5M9 20H4v-5',
};

defineProps<{ icon: keyof typeof ICONS; label: string; shortcut?: string }>();

/** A mouse click leaves no focus here, or the space bar would press this button again instead of pausing. */
const refuseFocus = (event: MouseEvent): void => event.preventDefault();
</script>

<template>
  <button
    @mousedown="refuseFocus"
    :aria-label="label"
    :aria-keyshortcuts="shortcut"
    :title="shortcut ? `${label} (${shortcut})` : label"
  >
    <svg viewBox="0 0 24 24" aria-hidden="true"><path :d="ICONS[icon]" /></svg>
  </button>
</template>

<style scoped>
button {
  display: grid;
  place-content: center;
  width: max(44px, 2.6vw);
  height: max(44px, 2.6vw);
  padding: 0;
  border: 0;
  border-radius: 50%;
  background: none;
}

button:enabled:hover {
  background: rgb(255 255 255 / 16%);
}

svg {
  width: max(24px, 1.5vw);
  fill: none;
  stroke: currentColor;
  stroke-width: 2;
  stroke-linecap: round;
  stroke-linejoin: round;
}
</style>
