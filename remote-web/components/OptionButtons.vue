<script setup lang="ts">
import { computed, reactive } from 'vue';
import type { OwnBallot } from '../../shared/guest/phone';
import type { Live, RoundView } from '../../shared/protocol/down';
import { splitAside } from '../../shared/text/short-labels';
import { liveBars } from '../../ui/results/outcome';
import { t } from '../../ui/words/party';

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
</script>

<template>
  <div class="options" :class="{ many: options.length > 4, wordy, lengthy }">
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
  grid-auto-rows: minmax(min-content, auto);
  gap: 8px;
  font-size: clamp(1.15rem, 6.5vmin, 2rem);
}

/* A long list scrolls by itself, so that the countdown stays in sight. */
.options.many {
  flex: 1 1 0;
  min-height: 45vh;
  margin-inline: -5px;
  padding: 5px;
  overflow-y: auto;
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
  gap: 12px;
  min-height: 52px;
  padding: 8px max(36px, 1.2em);
  border: 2px solid var(--line);
  border-radius: 18px;
  font-weight: 750;
  line-height: 1.15;
  overflow: clip;
  overflow-wrap: anywhere;
}

.lengthy button.option {
  padding: 8px 30px;
  font-size: 1rem;
  font-weight: 600;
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
  min-height: 44px;
  border-radius: 12px;
  background: var(--surface);
  contain: size;
  object-fit: contain;
}

.option img + span {
  flex: 1;
  max-width: calc(78% - 12px);
  overflow-wrap: break-word;
}

.option :is(b, .tick) {
  position: absolute;
  top: 8px;
  font-size: min(1em, 22px);
}

.option b {
  right: 12px;
}

.option .tick {
  left: 12px;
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

@media (orientation: landscape) {
  .options {
    grid-template-columns: repeat(auto-fit, minmax(min(100%, 8rem), 1fr));
  }

  .options.many {
    grid-template-columns: repeat(auto-fit, minmax(min(100%, 14rem), 1fr));
  }

  .options:not(.many) .option {
    flex-direction: column;
    gap: 4px;
    padding-inline: 10px;
  }

  .options:not(.many) .option img {
    flex: 1;
    align-self: center;
    width: 65%;
  }

  .options:not(.many) .option img + span {
    flex: none;
    max-width: 100%;
  }
}
</style>
