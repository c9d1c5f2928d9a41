<script setup lang="ts">
// What the host can do on the big screen, in a frame of its own: choose the lobby's rules, or go on from a split.
import type { HostAction } from '../../party/screens/controls';
import type { View } from '../../shared/protocol/down';
import TalkButtons from '../controls/TalkButtons.vue';
import LobbyRules from './LobbyRules.vue';

const { view } = defineProps<{ view: View }>();
const emit = defineEmits<{ act: [HostAction] }>();
/** The overlay makes a new frame for each, so the rules must not flash up in one that is about to go. */
const isForSplit = view.talk !== undefined;
</script>

<template>
  <LobbyRules v-if="!isForSplit" class="on-screen" :settings="view.settings" @act="emit('act', $event)" />
  <TalkButtons
    v-else-if="view.talk"
    class="on-screen"
    :round="view.talk.round"
    @command="emit('act', { type: 'command', command: $event })"
  />
</template>

<style>
:root:has(.on-screen) {
  height: 100%;
  overflow: hidden;
  background: none;
}

body:has(.on-screen) {
  font: inherit;
}

.talk-choices.on-screen {
  height: 100vh;
  padding: 0.35em;
  font-size: min(32vh, 7vw);
}

#app .talk-choices.on-screen button {
  min-height: 0;
  padding: 0 0.2em;
  line-height: 1;
}
</style>
