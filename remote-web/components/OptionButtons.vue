<script setup lang="ts">
import { computed, reactive, useTemplateRef, watch } from 'vue';
import type { OwnBallot } from '../../shared/guest/phone';
import type { Live, RoundView } from '../../shared/protocol/down';
import { splitAside } from '../../shared/text/short-labels';
import { liveBars } from '../../ui/results/outcome';
import { t } from '../../ui/words/party';
import { useResize } from '../composables/use-resize';

const props = defineProps<{ round: RoundView; live: Live; ballot?: OwnBallot }>();
const emit = defineEmits<{ pick: [string] }>();
const loaded = reactive(new Set<string>());

const options = computed(() =>
  liveBars(props.round, props.live).map((bar, index) => ({
    ...bar,
    ...splitAside(bar.label),
    image: props.round.options[index]?.image,
  })),
);
const wordy = computed(() => props.round.options.some(({ label }) => label.length > 36));
const lengthy = computed(() => props.round.options.map(({ label }) => label).join('').length > 200);
const count = (weight: number): string =>
  t(props.round.method === 'fair-share' ? 'points' : 'votes', { count: weight });

/** Makes a label smaller if its longest word would not fit on a line. At the smallest size, the word is broken after all. */
function fitWords(): void {
  const labels = [...(list.value?.querySelectorAll<HTMLElement>('[dir]') ?? [])];
  for (const { style } of labels) style.cssText = 'overflow-wrap: normal';
  const fits = labels.map(({ clientWidth, scrollWidth }) => clientWidth / scrollWidth);
  labels.forEach(({ style }, index) => {
    const fit = fits[index] ?? 1;
    style.cssText = fit < 1 ? `font-size: max(0.75rem, ${fit * 0.96}em)` : '';
  });
}

const list = useTemplateRef<HTMLElement>('list');
useResize([list], fitWords);
watch([() => props.round.options, () => loaded.size], fitWords, { flush: 'post' });
</script>

<template>
  <div ref="list" class="options" :class="{ many: options.length > 4, wordy, lengthy }">
    <button
      v-for="{ pick, main, aside, image, weight, share } in options"
      :key="pick"
      class="option"
      :aria-pressed="ballot?.pick === pick"
      @click="emit('pick', pick)"
    >
      <img v-if="image" v-show="loaded.has(image)" :src="image" alt="" @load="loaded.add(image)" />
      <span dir="auto"
        >{{ main }}<small v-if="aside">{{ aside }}</small></span
      >
      <span v-if="ballot?.pick === pick" class="tick" aria-hidden="true">{{
        ballot.state === 'counted' ? '✓' : '…'
      }}</span>
      <template v-if="weight"
        ><b aria-hidden="true">{{ weight }}</b
        ><span class="visually-hidden">, {{ count(weight) }}</span></template
      >
      <i :style="{ scale: `${share} 1` }"></i>
    </button>
  </div>
</template>

<style>
.options {
  display: grid;
  flex: 1 0 auto;
  grid-template-columns: minmax(0, 1fr);
  gap: 6px;
  font-size: clamp(1.15rem, 3.2dvh, 2rem);
}

.options.wordy {
  font-size: clamp(1.05rem, 2.5dvh, 1.4rem);
}

.options.many {
  font-size: 1.05rem;
}

button.option {
  position: relative;
  display: flex;
  align-items: center;
  justify-content: center;
  gap: 8px;
  min-height: clamp(44px, 8dvh, 52px);
  padding: 4px max(28px, 1.2em);
  border: 2px solid var(--line);
  border-radius: 18px;
  font-weight: 750;
  line-height: 1.15;
  overflow: clip;
}

.lengthy button.option {
  padding-block: 8px;
  font-size: 1rem;
  font-weight: 600;
}

.option > [dir] {
  max-width: 100%;
  overflow-wrap: break-word;
}

button.option[aria-pressed='true'] {
  border-color: var(--accent);
  background: var(--accent);
  color: var(--black);
}

.option small {
  display: block;
  font-size: 0.85em;
  font-weight: 500;
}

/* The picture gives way before a word is broken. */
.option img {
  flex: 0 1 42%;
  align-self: stretch;
  width: 42%;
  min-width: 22%;
  min-height: 36px;
  border-radius: 12px;
  background: var(--surface);
  contain: size;
  object-fit: contain;
}

.option img + span {
  flex: 1;
  max-width: calc(78% - 8px);
}

.option :is(b, .tick) {
  position: absolute;
  top: 8px;
  font-size: min(1em, 22px);
}

.option b {
  right: 9px;
}

.option .tick {
  left: 9px;
}

.option i {
  position: absolute;
  inset: auto 0 0;
  height: 7px;
  background: currentColor;
  opacity: 0.6;
  transform-origin: left;
  transition: scale 0.2s;
}

/* A tablet or a computer has the width for options side by side. */
@media (orientation: landscape) and (min-height: 481px) {
  .options {
    grid-template-columns: repeat(auto-fit, minmax(min(100%, 18rem), 1fr));
  }
}
</style>
