<script setup lang="ts">
// The host's two ways on from a split.
import type { Command } from '../../shared/protocol/up';
import { t } from '../words/party';

defineProps<{ round: string }>();
const emit = defineEmits<{ command: [Command] }>();
</script>

<template>
  <fieldset class="talk-choices">
    <button @click="emit('command', { type: 'vote-again', round })">{{ t('voteAgain') }}</button>
    <button class="primary" @click="emit('command', { type: 'go-on', round })">{{ t('goOn') }}</button>
  </fieldset>
</template>

<style>
.talk-choices {
  display: flex;
  flex: none;
  gap: 0.4em;
  min-width: 0;
  margin: 0;
  padding: 0;
  border: 0;
}

.talk-choices button {
  flex: 1;
  min-width: 0;
}
</style>
