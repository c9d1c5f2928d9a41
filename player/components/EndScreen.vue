<script setup lang="ts">
import { computed, onMounted, ref, shallowRef, useTemplateRef, watch } from 'vue';
import { phrase } from '../../shared/text/phrases';
import { t as mapText } from '../../ui/words/map';
import { choices, t } from '../../ui/words/player';
import type { Card } from '../map/chart';
import { destinationsOf } from '../map/destinations';
import ForgetMap from '../map/ForgetMap.vue';
import GoBackVote from '../map/GoBackVote.vue';
import StoryMap from '../map/StoryMap.vue';
import type { Show } from '../playback/show';
import { useContext } from './common/context';

const { show } = defineProps<{ show: Show }>();
const { programme, openedFiles, retry } = useContext();
const { title } = openedFiles;
const { shelf } = programme;
const heading = useTemplateRef('heading');
const again = useTemplateRef('again');
const goBack = useTemplateRef('goBack');
const vote = useTemplateRef('vote');

/** Undefined if a fault has stopped the film. */
const chart = computed(() => (show.view.problem ? undefined : show.chart()));
const pages = computed(() => (chart.value ? destinationsOf(chart.value) : []));
/** Counts the pages shown of the vote on where to go back to. It is 0 while that vote is closed. */
const rounds = ref(0);
const offered = computed(() =>
  rounds.value ? pages.value[(rounds.value - 1) % pages.value.length] : undefined,
);
const spotlight = shallowRef<Card>();

const playFrom = ({ save }: Card): void => save && show.director.start(save);
const goOn = (): void => (shelf.value ? void programme.toShelf() : show.director.start());

// Focus the heading: on the button, a late press of the space bar would restart the film.
onMounted(() => heading.value?.focus());
watch(offered, (open) => open || goBack.value?.focus(), { flush: 'post' });
</script>

<template>
  <div class="screen" :class="{ mapped: chart, voting: offered }">
    <div class="column">
      <p class="eyebrow">
        <bdi>{{ title }}</bdi>
      </p>
      <div class="headline">
        <h1 ref="heading" tabindex="-1">{{ t(chart ? 'theEnd' : 'stopped') }}</h1>
        <p v-if="!chart" class="lede problem" role="alert">{{ show.view.problem }}</p>
        <p v-else>
          <strong v-if="chart.ending" class="ending" dir="auto" :data-vote-ending="chart.ending">{{
            chart.ending
          }}</strong>
          <strong>{{ mapText('endingsFound', chart.endings) }}</strong>
          <span class="muted">{{ t('gotHere', { choices: choices(show.view.choicesMade) }) }}</span>
        </p>
      </div>
      <div v-if="!offered" class="row">
        <button
          v-if="show.view.canRetry"
          class="primary large"
          data-vote-step
          :data-vote-phrase="phrase('tryAgain')"
          @click="retry"
        >
          {{ t('tryAgain') }}
        </button>
        <button
          v-else
          ref="again"
          class="primary large"
          data-vote-step
          :data-vote-phrase="phrase(shelf ? 'toShelf' : 'anotherGo')"
          @click="goOn"
        >
          {{ t(shelf ? 'toShelf' : 'anotherGo') }}
        </button>
        <button v-if="shelf && chart" @click="show.director.start()">{{ t('anotherGo') }}</button>
        <button
          v-if="shelf && show.view.canRetry"
          data-vote-other-step
          :data-vote-phrase="phrase('toShelf')"
          @click="goOn"
        >
          {{ t('toShelf') }}
        </button>
        <button
          v-if="pages.length > 0"
          ref="goBack"
          data-vote-other-step
          :data-vote-phrase="phrase('goBackTo')"
          @click="rounds = 1"
        >
          {{ mapText('goBackTo') }}
        </button>
        <button v-if="show.view.canGoBack" @click="show.director.back()">{{ t('back') }}</button>
        <button v-if="show.view.canRetry" @click="show.director.start()">{{ t('fromBeginning') }}</button>
        <button v-if="show.view.creditsRolling" @click="show.director.watchCredits()">
          {{ t('watchCredits') }}
        </button>
      </div>
      <p v-if="!chart && !programme.isPublishedPage">
        <button @click="programme.close()">{{ t('openAnother') }}</button>
      </p>
    </div>
    <GoBackVote
      v-if="offered"
      ref="vote"
      :key="rounds"
      :offered="offered"
      :has-more="pages.length > 1"
      @pick="playFrom"
      @show="spotlight = $event"
      @more="rounds++"
      @restart="show.director.start()"
      @cancel="rounds = 0"
    />
    <StoryMap
      v-if="chart"
      :chart="chart"
      :offered="offered"
      :spotlight="spotlight"
      @pick="vote ? vote.press($event) : playFrom($event)"
      @leave="again?.focus()"
    >
      <template v-if="!offered">
        <ForgetMap :show="show" />
        <button v-if="!programme.isPublishedPage" class="another" @click="programme.close()">
          {{ t('openAnother') }}
        </button>
      </template>
    </StoryMap>
  </div>
</template>

<style scoped>
.screen {
  backdrop-filter: blur(1.5em);
  animation: appear 0.8s;
}

h1 {
  outline: none;
}

.headline {
  display: grid;
  gap: 1.1em;
}

.screen.mapped {
  --margin: min(2em, 3vw);
  --panel-side: var(--margin);
  display: flex;
  flex-direction: column;
  padding: 0;
  background: rgb(0 0 0 / 90%);
}

@media (min-width: 900px) {
  .screen.mapped {
    --panel-side: 40.5vw;
  }

  /* The extension's tally takes the heading's place. */
  .voting > .column {
    opacity: 0;
  }
}

.mapped > .column {
  gap: 0.45em;
  margin: 0;
  padding: 0.8em var(--panel-side) 0.2em var(--margin);
}

.mapped .headline {
  display: flex;
  flex-wrap: wrap;
  align-items: center;
  gap: 0.2em 1.2em;
}

.mapped h1 {
  font-size: min(2.8em, 12vw);
}

.mapped .headline p {
  display: grid;
  flex: 1 1 14em;
}

strong {
  font-size: 1.4em;
  line-height: 1.15;
}

.ending {
  color: var(--accent);
  overflow-wrap: anywhere;
}

.mapped .large {
  padding-block: 0.3em;
  font-size: 1.2em;
}

.map-area {
  flex: 1 0 16em;
}

@keyframes appear {
  from {
    background-color: transparent;
    opacity: 0.3;
  }
}
</style>
