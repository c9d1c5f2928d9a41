<script setup lang="ts">
import { ref } from 'vue';
import { parseSite } from '../../shared/config';
import { blockedRoute, connectionProblem } from '../connection-words';
import { DEFAULT_SITE, readSite, writeSite } from '../records/site';
import { testConnection } from './test-connection';

const typed = ref<string>();
const outcome = ref<{ text: string; bad?: boolean }>();
void readSite().then((site) => (typed.value = site));

function address(): string | undefined {
  const site = parseSite(typed.value?.trim() || DEFAULT_SITE);
  if (site) typed.value = site;
  else outcome.value = { text: `That is not a web address. It should look like ${DEFAULT_SITE}.`, bad: true };
  return site;
}

async function save(): Promise<void> {
  const site = address();
  if (!site) return;
  const saved = await writeSite(site);
  outcome.value = saved
    ? { text: 'Saved.' }
    : { text: 'Storage is full. Delete a past party, then save again.', bad: true };
}

async function test(): Promise<void> {
  const site = address();
  if (!site) return;
  outcome.value = { text: 'Testing…' };
  const { state, config } = await testConnection(site);
  const problem = state === 'offline' && config ? blockedRoute(config, site) : connectionProblem(state, site);
  const route = config?.transport.type === 'pubnub' ? 'PubNub' : 'the site’s own relay';
  outcome.value = {
    text: problem ?? `It works. Votes travel over ${route}, and phones open ${config?.joinUrl ?? site}.`,
    bad: problem !== null,
  };
}
</script>

<template>
  <section class="card stack">
    <h2><label for="site">Site address</label></h2>
    <p class="muted">
      The Show of Hands site that phones join: your own computer, a home server or a deployed site.
    </p>
    <form v-if="typed !== undefined" class="row" @submit.prevent="save">
      <input
        id="site"
        v-model="typed"
        class="grow"
        inputmode="url"
        spellcheck="false"
        :placeholder="DEFAULT_SITE"
      />
      <button class="primary">Save</button>
      <button type="button" @click="test">Test connection</button>
    </form>
    <p role="status" :class="{ problem: outcome?.bad }">{{ outcome?.text }}</p>
  </section>
</template>
