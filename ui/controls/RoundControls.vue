<script setup lang="ts">
import { computed, ref } from 'vue';
import type { Live, RoundView } from '../../shared/protocol/down';
import type { Command } from '../../shared/protocol/up';
import { liveBars } from '../results/outcome';
import { t } from '../words/controls';

/** With `showsSplit`, closing the vote decides nothing yet. */
const props = defineProps<{ round: RoundView; live: Live; showsSplit?: boolean }>();
const emit = defineEmits<{ command: [Command] }>();
const bars = computed(() => liveBars(props.round, props.live));
const code = ref('');

const pick = (choice: string): void => emit('command', { type: 'pick', round: props.round.id, pick: choice });
</script>

<template>
  <section class="card stack">
    <h2 dir="auto">{{ round.question || t('choose') }}</h2>
    <p v-if="live.present" class="muted">
      {{ t('votedOf', { voted: live.voted ?? 0, present: live.present }) }}
    </p>
    <ul :aria-label="t('pickWinner')">
      <li v-for="bar in bars" :key="bar.pick" class="row">
        <bdi class="grow">{{ bar.label }}</bdi>
        <b>{{ bar.weight }}</b>
        <button
          v-if="round.typed"
          :aria-label="`${t('strike')}: ${bar.label}`"
          @click="emit('command', { type: 'strike', round: round.id, pick: bar.pick })"
        >
          {{ t('strike') }}
        </button>
        <button :aria-label="`${t('pick')}: ${bar.label}`" @click="pick(bar.pick)">{{ t('pick') }}</button>
      </li>
    </ul>
    <form v-if="round.digits" class="row" @submit.prevent="pick(code)">
      <input
        v-model="code"
        class="grow"
        inputmode="numeric"
        required
        :pattern="`[0-9]{${round.digits}}`"
        :placeholder="'0'.repeat(round.digits)"
        :aria-label="t('enterCode')"
      />
      <button>{{ t('pick') }}</button>
    </form>
    <button
      :disabled="round.pace === 'waits' && !round.asked && !live.timer"
      @click="emit('command', { type: 'close', round: round.id })"
    >
      {{ t(showsSplit ? 'showSplit' : 'closeRound') }}
    </button>
  </section>
</template>
