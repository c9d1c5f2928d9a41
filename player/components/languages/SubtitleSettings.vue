<script setup lang="ts">
import { t } from '../../../ui/words/player';
import { MAX_DELAY_MS } from '../../storage/settings';
import { useContext } from '../common/context';

const { tracks, settings } = useContext();
const { chosen, delayMs } = tracks;

function setDelay({ target }: Event): void {
  const ms = Math.round((target as HTMLInputElement).valueAsNumber * 1000) || 0;
  delayMs.value = Math.max(-MAX_DELAY_MS, Math.min(MAX_DELAY_MS, ms));
}
</script>

<template>
  <div class="fields">
    <div class="field">
      <label for="size">{{ t('size') }}</label>
      <input id="size" v-model.number="settings.subtitleSize" type="range" min="0.5" max="2" step="0.1" />
    </div>
    <div class="field">
      <label for="delay">{{ t('delay') }}</label>
      <input
        id="delay"
        :key="chosen"
        type="number"
        step="0.1"
        :value.attr="delayMs / 1000"
        @input="setDelay"
      />
    </div>
  </div>
</template>
