<script setup lang="ts">
import { useTemplateRef, watchPostEffect } from 'vue';
import { t } from '../../../ui/words/player';
import type { Countdown } from '../../playback/view';

const { totalMs, countdown } = defineProps<{ totalMs: number; countdown: Countdown }>();
const bar = useTemplateRef('bar');

// Animated by the browser, not by script: the extension reacts to every change of the markup.
watchPostEffect((onCleanup) => {
  if (!bar.value) return;
  const duration = Math.max(totalMs, 1);
  const calm = matchMedia('(prefers-reduced-motion: reduce)').matches;
  const easing = calm ? `steps(${Math.ceil(duration / 1000)})` : 'linear';
  const animation = bar.value.animate(
    { transform: ['scaleX(1)', 'scaleX(0)'] },
    { duration, easing, fill: 'both' },
  );
  animation.currentTime = duration - countdown.remainingMs;
  animation.playbackRate = countdown.speed;
  onCleanup(() => animation.cancel());
});
</script>

<template>
  <div class="track" role="timer" :aria-label="t('secondsToChoose', { count: Math.round(totalMs / 1000) })">
    <div ref="bar" class="bar"></div>
  </div>
</template>

<style scoped>
.track {
  width: 100%;
  border-radius: 1em;
  background: rgb(255 255 255 / 14%);
}

.bar {
  height: 0.28em;
  border-radius: inherit;
  background: var(--accent);
}
</style>
