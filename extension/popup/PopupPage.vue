<script setup lang="ts">
import { computed, shallowRef } from 'vue';
import HostControls from '../../ui/controls/HostControls.vue';
import { howDecided, labelIn } from '../../ui/outcome';
import { t } from '../../ui/words/host';
import AskForm from './AskForm.vue';
import AudienceCard from './AudienceCard.vue';
import InvitationCard from './InvitationCard.vue';
import TabCard from './TabCard.vue';
import { useWorker } from '../use-worker';

const { state, send } = useWorker();
const tab = shallowRef<chrome.tabs.Tab>();
void chrome.tabs.query({ active: true, currentWindow: true }).then(([active]) => (tab.value = active));

const connection = computed(() => {
  if (!state.value?.running) return t('noParty');
  if (state.value.connection === 'online')
    return `● ${t(state.value.transport === 'pubnub' ? 'connectedByPubNub' : 'connected')}`;
  return state.value.connection === 'connecting' ? t('connecting') : `○ ${t('notConnected')}`;
});

const openOptions = (): Promise<void> => chrome.runtime.openOptionsPage();
</script>

<template>
  <main v-if="state" class="popup stack">
    <header class="row">
      <h1 class="grow">Show of Hands</h1>
      <p role="status" :class="state.connection === 'online' ? 'connected' : 'muted'">{{ connection }}</p>
    </header>
    <p v-for="notice in state.notices" :key="notice" class="problem" role="alert">{{ notice }}</p>
    <InvitationCard v-if="state.invitation" :invitation="state.invitation" />
    <button v-if="!state.running" class="primary" @click="send({ type: 'start' })">
      {{ t('startParty') }}
    </button>
    <TabCard
      v-if="tab?.id !== undefined"
      :tab="tab.id"
      :address="tab.url"
      :party-tab="state.partyTab"
      :player-tabs="state.playerTabs"
      @send="send"
    />
    <p v-if="state.running && state.view.last && !state.view.round" class="card">
      {{ howDecided(state.view.last) }}
      <b
        ><bdi>{{ labelIn(state.view.last, state.view.last.winner) }}</bdi></b
      >
    </p>
    <HostControls
      v-if="state.running"
      :view="state.view"
      :live="state.live"
      :roster="state.roster"
      :cohost="state.cohost"
      @command="send({ type: 'command', command: $event })"
      @appoint="send({ type: 'appoint', guest: $event })"
    >
      <AskForm
        :ready="state.canAsk"
        @ask="(question, options) => send({ type: 'ask', question, options, tab: tab?.id })"
      />
      <AudienceCard
        :audience="state.audience"
        :method="state.view.settings.method"
        @change="send({ type: 'audience', change: $event })"
      >
        <p v-if="state.invitation" class="muted">
          {{ t('screenAddress') }}
          <code class="address" tabindex="0">{{
            state.invitation.link.replace('/remote/', '/screen/')
          }}</code>
        </p>
      </AudienceCard>
    </HostControls>
    <button @click="openOptions">{{ t('openOptions') }}</button>
  </main>
</template>

<style>
.popup {
  width: 390px;
  padding: 14px;
  font-size: 0.875rem;
}

body:has(.popup) {
  font: inherit;
}

.popup h1 {
  font-size: 1.25em;
}

#app .popup :is(button, select, input:not([type='checkbox'])) {
  min-height: 34px;
}

.connected {
  color: var(--good);
}
</style>
