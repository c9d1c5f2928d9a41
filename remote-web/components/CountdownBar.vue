<script setup lang="ts">
import { computed, onUnmounted, ref, watch } from 'vue';
import type { Timer } from '../../shared/protocol/down';
import { realWorld } from '../../shared/world';
import { t } from '../../ui/words/party';

/** `since` is when `timer` arrived. The clock is read on each tick, so a late tick loses nothing. */
const props = defineProps<{ timer?: Timer; since: number }>();
const now = ref(realWorld.now());
const tick = (): number => (now.value = realWorld.now());
const ticker = setInterval(tick, 200);
watch(() => props.since, tick);
onUnmounted(() => clearInterval(ticker));

const left = computed(() => {
  const { timer, since } = props;
  return timer ? Math.max(0, timer.remainingMs - (timer.running ? now.value - since : 0)) : 0;
});
const seconds = computed(() => t('seconds', { count: Math.ceil(left.value / 1000) }));
</script>

<template>
  <div
    class="countdown"
    :class="{ urgent: timer && left < 3000 }"
    :role="timer && 'timer'"
    :aria-label="timer && t('timeLeft')"
  >
    <template v-if="timer">
      <div><i :style="{ scale: `${Math.min(1, left / (timer.totalMs || 1))} 1` }"></i></div>
      <b v-if="timer.counting">{{ t('counting') }}</b>
      <b v-else>{{ timer.running ? seconds : `${t('paused')} · ${seconds}` }}</b>
    </template>
  </div>
</template>

<style>
.countdown {
  display: flex;
  align-items: center;
  gap: 10px;
  min-height: 1.6rem;
  color: var(--accent);
  font-size: 1.15rem;
  font-variant-numeric: tabular-nums;
}

.countdown.urgent {
  color: var(--bad);
}

.countdown div {
  flex: 1;
  overflow: hidden;
  border-radius: 6px;
  background: var(--surface);
}

.countdown i {
  display: block;
  height: 12px;
  background: currentColor;
  transform-origin: left;
  /* In steps of a pixel or two: sixty frames a second would only cost battery. */
  transition: scale 0.2s steps(3);
}
</style>
