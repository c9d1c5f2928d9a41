<script setup lang="ts">
import { computed } from 'vue';
import type { OwnBallot } from '../../shared/guest/phone';
import type { Live, View } from '../../shared/protocol/down';
import GuestName from '../../ui/guests/GuestName.vue';
import { barsOf, howDecided, labelIn } from '../../ui/results/outcome';
import { t } from '../../ui/words/party';
import AppLogo from './AppLogo.vue';
import LastResult from './LastResult.vue';
import ScrollBox from './ScrollBox.vue';

const props = defineProps<{
  view: View;
  live: Live;
  ballot?: OwnBallot;
  rule: string;
  isResultFresh: boolean;
}>();

const own = computed(() => (props.ballot?.round === props.view.last?.round ? props.ballot : undefined));
const ownLabel = computed(() => props.view.last && own.value && labelIn(props.view.last, own.value.pick));
</script>

<template>
  <ScrollBox class="fill centred">
    <template v-if="view.step?.text">
      <LastResult v-if="!view.lastIsOld" :result="view.last" />
      <h1 class="message" dir="auto">{{ view.step.text }}</h1>
    </template>
    <template v-else-if="view.last && isResultFresh">
      <p class="muted" dir="auto">{{ view.last.question }}</p>
      <h1 class="result">
        <small>{{ howDecided(view.last) }}</small> <bdi>{{ labelIn(view.last, view.last.winner) }}</bdi>
      </h1>
      <ul v-if="view.last.winner !== null" class="split">
        <li
          v-for="bar in barsOf(view.last.split)"
          :key="bar.pick"
          :class="{ won: bar.pick === view.last.winner }"
          :style="{ '--share': bar.share }"
        >
          <bdi>{{ bar.label }}</bdi> <b>{{ bar.weight }}</b>
        </li>
      </ul>
      <p v-if="own?.state === 'counted' && ownLabel" class="muted">
        {{ t('youVoted', { label: ownLabel }) }}
      </p>
    </template>
    <template v-else>
      <AppLogo />
      <template v-if="view.last || view.story">
        <h1>{{ t('lookUp') }}</h1>
        <LastResult v-if="!view.lastIsOld" :result="view.last" />
      </template>
      <template v-else>
        <h1>{{ t('youAreIn') }}</h1>
        <p class="muted">{{ t('watchScreen') }}</p>
      </template>
      <p v-if="live.people" class="company">
        <GuestName v-for="person in live.people" :key="person.name" :person="person" />
      </p>
    </template>
    <p class="rule muted">{{ rule }}</p>
  </ScrollBox>
</template>

<style>
.result small {
  display: block;
  font-size: 1.1rem;
  font-weight: 600;
}

.result bdi {
  color: var(--accent);
  line-height: 1.15;
}

.split {
  display: grid;
  gap: 6px;
  width: min(100%, 26rem);
  margin: 0;
  padding: 0;
  font-size: min(1rem, 4.4vw);
  list-style: none;
}

.split li {
  --fill: #3a3a45;
  display: flex;
  justify-content: space-between;
  gap: 1em;
  padding: 0.55em 0.9em;
  border-radius: 12px;
  background: linear-gradient(90deg, var(--fill) calc(var(--share) * 100%), var(--surface) 0);
  text-align: start;
}

.split bdi {
  overflow-wrap: anywhere;
}

.split .won {
  --fill: #5c4700;
  font-weight: 700;
}

.company {
  display: flex;
  flex-wrap: wrap;
  justify-content: center;
  gap: 0.3em 1em;
}
</style>
