<script setup lang="ts">
// The host's controls, as the popup and the co-host's phone both show them.
import type { Live, RosterEntry, View } from '../../shared/protocol/down';
import type { Command } from '../../shared/protocol/up';
import { t } from '../words/party';
import ApprovalList from './ApprovalList.vue';
import ConfirmButton from './ConfirmButton.vue';
import GuestList from './GuestList.vue';
import RoundControls from './RoundControls.vue';
import SettingsControls from './SettingsControls.vue';
import './controls.css';

/** `cohost` is undefined where the controls cannot be passed on. */
defineProps<{ view: View; live: Live; roster: RosterEntry[]; cohost?: string | null }>();
const emit = defineEmits<{ command: [Command]; appoint: [string | null] }>();
</script>

<template>
  <div class="controls stack">
    <ApprovalList :roster="roster" @command="emit('command', $event)" />
    <RoundControls v-if="view.round" :round="view.round" :live="live" @command="emit('command', $event)" />
    <button v-if="view.clip" @click="emit('command', { type: 'skip' })">{{ t('skipClip') }}</button>
    <GuestList
      :roster="roster"
      :cohost="cohost"
      @remove="(guest, removed) => emit('command', { type: 'remove', guest, removed })"
      @appoint="emit('appoint', $event)"
    />
    <SettingsControls
      :settings="view.settings"
      @change="emit('command', { type: 'settings', change: $event })"
    >
      <ConfirmButton
        :label="t('newCode')"
        :warning="t('newCodeSure')"
        @confirm="emit('command', { type: 'new-code' })"
      />
    </SettingsControls>
    <slot></slot>
    <div class="row">
      <button
        :disabled="!view.last && !view.recap"
        @click="emit('command', { type: 'recap', shown: !view.recap })"
      >
        {{ t(view.recap ? 'hideRecap' : 'showRecap') }}
      </button>
      <ConfirmButton
        :label="t('endParty')"
        :warning="t('endPartySure')"
        @confirm="emit('command', { type: 'end' })"
      />
    </div>
  </div>
</template>
