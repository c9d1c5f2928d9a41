<script setup lang="ts">
import { computed } from 'vue';
import type { Show } from '../../playback/show';
import { runsOf } from '../../subtitles/runs';
import { useContext } from '../common/context';

const { show } = defineProps<{ show: Show }>();
const { tracks, settings } = useContext();

// A string, so that the page is redrawn only when the words change and not on every tick.
const showing = computed(() => {
  const ms = show.subtitleMs.value - tracks.delayMs.value;
  const cues = tracks.loaded.value?.cues.filter(({ startMs, endMs }) => startMs <= ms && ms < endMs) ?? [];
  return cues.map(({ text }) => text).join('\n\n');
});
const cues = computed(() => (showing.value ? showing.value.split('\n\n').map(runsOf) : []));
</script>

<template>
  <div class="subtitles" :style="{ '--size': settings.subtitleSize }">
    <p v-for="(runs, index) in cues" :key="index" dir="auto">
      <span v-for="({ text, styles }, at) in runs" :key="at" :class="styles">{{ text }}</span>
    </p>
  </div>
</template>

<style scoped>
.subtitles {
  flex: none;
  max-height: 45%;
  overflow: hidden;
  font-size: calc(var(--size) * max(1.1rem, min(2.2vw, 4.2vh)));
  font-weight: 500;
  text-align: center;
}

p {
  width: fit-content;
  margin: 0 auto 0.2em;
  padding: 0.1em 0.45em;
  border-radius: 0.25em;
  background: rgb(0 0 0 / 70%);
  white-space: pre-line;
  unicode-bidi: plaintext;
}

.i {
  font-style: italic;
}

.b {
  font-weight: 800;
}

.u {
  text-decoration: underline;
}
</style>
