<script setup lang="ts">
import { ref } from 'vue';
import { parseSite } from '../../shared/transport/config';
import { t } from '../../ui/words/host';
import { partyWords } from '../../ui/words/party';
import { blockedRoute, connectionProblem } from '../../party/screens/problem-words';
import { DEFAULT_SITE, readSite, writeSite } from '../records/site';
import { findLoginPage } from './login-page';
import { testConnection } from './test-connection';

const typed = ref<string>();
const outcome = ref<{ text: string; bad?: boolean }>();
void readSite().then((site) => (typed.value = site));

function address(): string | undefined {
  const site = parseSite(typed.value?.trim() || DEFAULT_SITE);
  if (site) typed.value = site;
  else outcome.value = { text: t('notAnAddress', { site: DEFAULT_SITE }), bad: true };
  return site;
}

async function save(): Promise<void> {
  const site = address();
  if (!site) return;
  const saved = await writeSite(site);
  outcome.value = saved ? { text: t('saved') } : { text: t('noRoomToSave'), bad: true };
}

async function test(): Promise<void> {
  const site = address();
  if (!site) return;
  outcome.value = { text: t('testing') };
  const { state, config } = await testConnection(site);
  const login = !config && (await findLoginPage(site));
  if (login) {
    outcome.value = { text: t(login === 'seen' ? 'loginPage' : 'likelyLoginPage', { site }), bad: true };
    return;
  }
  const problem = state === 'offline' && config ? blockedRoute(config, site) : connectionProblem(state, site);
  const works = config?.transport.type === 'pubnub' ? 'pubNubWorks' : 'relayWorks';
  outcome.value = {
    text: problem ?? t(works, { site: config?.joinUrl ?? site }),
    bad: problem !== null,
  };
}
</script>

<template>
  <section class="card stack">
    <h2>
      <label for="site">{{ t('siteAddress') }}</label>
    </h2>
    <p class="muted">
      {{ t('siteHint') }}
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
      <button class="primary">{{ partyWords.t('save') }}</button>
      <button type="button" @click="test">{{ t('testConnection') }}</button>
    </form>
    <p role="status" :class="{ problem: outcome?.bad }">{{ outcome?.text }}</p>
  </section>
</template>
