<script setup lang="ts">
import { computed, ref } from 'vue';
import type { OwnBallot } from '../../shared/guest/phone';
import { SHORT_PASSAGE } from '../../shared/text/passage';
import type { Live, Result, RoundView } from '../../shared/protocol/down';
import type { StoryView } from '../../shared/protocol/story';
import GuestName from '../../ui/guests/GuestName.vue';
import { t } from '../../ui/words/party';
import { useLaterParts } from '../composables/use-later-parts';
import CountdownBar from './CountdownBar.vue';
import LastResult from './LastResult.vue';
import OptionButtons from './OptionButtons.vue';
import ScrollBox from './ScrollBox.vue';

const MOST_NAMES = 4;

const props = defineProps<{
  round: RoundView;
  live: Live;
  liveAt: number;
  last: Result | null;
  ballot?: OwnBallot;
  /** The passage that is shown above, if there is one. */
  story?: StoryView;
  rule: string;
  overridesLeft: number;
}>();
const emit = defineEmits<{ vote: [pick: string, forced: boolean] }>();
const later = useLaterParts();
const editing = ref(false);

const status = computed(() => {
  const { ballot, round } = props;
  if (round.typed && round.options.length === 0) return t('suggestFirst');
  if (!ballot) return t(round.digits > 0 ? 'enterCode' : round.isRevote ? 'voteAgain' : 'tapToVote');
  if (ballot.state !== 'counted') return t('sending');
  return `✓ ${t('counted')}${editing.value ? `: ${ballot.pick}` : ''}`;
});
/** A field's prompt, unless a short passage just above already ends with it. */
const prompt = computed(() => {
  const { passage = '', prompt } = props.story ?? {};
  return prompt && passage.length <= SHORT_PASSAGE && passage.endsWith(prompt) ? undefined : prompt;
});
const waitingFor = computed(() => {
  const { people = [], voted } = props.live;
  return voted && people.length <= MOST_NAMES ? people : [];
});
/** Where the story waits, a round opens right after the last one closes, whose result would otherwise go unseen. */
const justDecided = computed(() =>
  props.round.pace === 'waits' && !props.live.timer && props.last?.winner ? props.last : null,
);
</script>

<template>
  <section class="round">
    <ScrollBox v-if="prompt" class="prompted"
      ><h2 dir="auto">{{ prompt }}</h2></ScrollBox
    >
    <LastResult v-if="justDecided" class="just-decided" :result="justDecided" />
    <CountdownBar v-else :timer="live.timer" :since="liveAt" />
    <div class="row progress">
      <p class="status" :class="ballot?.state" role="status">{{ status }}</p>
      <p v-if="live.forcedBy" class="grow forced" role="alert">
        {{ t('forcedBy', { name: live.forcedBy }) }}
      </p>
      <p v-else-if="waitingFor.length > 0" class="grow muted">
        {{ t('waitingFor') }} <GuestName v-for="person in waitingFor" :key="person.name" :person="person" />
      </p>
      <p v-else class="grow muted">{{ t('votedOf', { voted: live.voted ?? 0, present: live.present }) }}</p>
    </div>
    <ScrollBox class="ballot">
      <slot></slot>
      <component
        :is="later.CodeKeypad"
        v-if="round.digits > 0 && later"
        :round="round"
        :live="live"
        :ballot="ballot"
        @pick="emit('vote', $event, false)"
        @editing="editing = $event"
      />
      <OptionButtons
        v-else-if="round.digits === 0"
        :round="round"
        :live="live"
        :ballot="ballot"
        @pick="emit('vote', $event, Boolean(ballot?.forced && ballot.pick === $event))"
      />
      <button
        v-if="overridesLeft > 0 && round.options.length !== 1"
        :class="{ primary: ballot?.forced }"
        :disabled="!ballot"
        :aria-pressed="Boolean(ballot?.forced)"
        @click="ballot && emit('vote', ballot.pick, !ballot.forced)"
      >
        {{ t('force', { count: overridesLeft }) }}
      </button>
      <p class="rule muted">{{ rule }} {{ round.hiddenTally ? t('tallyHidden') : '' }}</p>
    </ScrollBox>
  </section>
</template>

<style>
.round {
  display: flex;
  flex: 1 1 auto;
  flex-direction: column;
  gap: 2px;
  min-height: 0;
}

.round > :not(.ballot) {
  flex: none;
}

.prompted {
  max-height: 4rem;
}

.prompted h2 {
  color: var(--accent);
  font-size: 1.05rem;
  line-height: 1.25;
}

.just-decided {
  min-height: 1.6rem;
  overflow: hidden;
  text-overflow: ellipsis;
  white-space: nowrap;
}

/* Of a fixed height, so that the options do not move under a thumb. */
.progress {
  flex-wrap: nowrap;
  height: 2.4rem;
}

.progress .grow {
  min-width: min-content;
  overflow-wrap: normal;
  max-height: 100%;
  overflow: hidden;
  font-size: 0.85rem;
  text-align: end;
}

.progress .forced {
  overflow-wrap: anywhere;
  color: var(--accent);
  font-weight: 700;
}

.progress .guest-name {
  display: inline-block;
  margin-left: 0.4em;
}

.status {
  padding: 0.3em 0.7em;
  border-radius: 1em;
  background: var(--surface);
  font-size: min(1rem, 4.5vmin);
  font-weight: 700;
  line-height: 1.1;
  overflow-wrap: normal;
}

.status.counted {
  background: var(--good);
  color: var(--black);
}
</style>
