<script setup lang="ts">
// The split that the room is talking over. The co-host's has the buttons that end the talk.
import { onScopeDispose, ref } from 'vue';
import type { OwnBallot } from '../../shared/guest/phone';
import type { Result } from '../../shared/protocol/down';
import type { Command } from '../../shared/protocol/up';
import { SETTLE_MS } from '../../ui/controls/aim';
import TalkButtons from '../../ui/controls/TalkButtons.vue';
import { labelIn } from '../../ui/results/outcome';
import SplitPicture from '../../ui/results/SplitPicture.vue';
import { t } from '../../ui/words/party';
import ScrollBox from './ScrollBox.vue';

defineProps<{ talk: Result; ballot?: OwnBallot; isCohost: boolean }>();
const emit = defineEmits<{ command: [Command] }>();

// The buttons appear where the options were, so a tap that was meant for one of those must not reach them.
const isSettled = ref(false);
const settling = setTimeout(() => (isSettled.value = true), SETTLE_MS);
onScopeDispose(() => clearTimeout(settling));
</script>

<template>
  <ScrollBox class="talk-panel">
    <SplitPicture :talk="talk" />
    <p v-if="ballot?.round === talk.round && ballot.state === 'counted'" class="rule muted">
      {{ t('youVoted', { label: labelIn(talk, ballot.pick) ?? ballot.pick }) }}
    </p>
    <p v-if="!isCohost" class="rule muted">{{ t('hostGoesOn') }}</p>
  </ScrollBox>
  <TalkButtons
    v-if="isCohost"
    :round="talk.round"
    :disabled="!isSettled"
    @command="emit('command', $event)"
  />
</template>

<style>
.choices > .talk-panel {
  flex: 1 1 auto;
}

.talk-panel .split-table {
  font-size: min(1.25rem, 5.2vmin);
}
</style>
