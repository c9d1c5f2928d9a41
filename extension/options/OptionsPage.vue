<script setup lang="ts">
import { shallowRef } from 'vue';
import PastParties from '../../ui/host/PastParties.vue';
import ProblemLog from '../../ui/host/ProblemLog.vue';
import { type PastParty, deleteParty, isPastPartyKey, readHistory } from '../../party/records/history';
import { logRecord, readLogLines } from '../../party/records/log';
import { t } from '../../ui/words/host';
import { lastingStore, onLastingChange, onLastingChangeWhere } from '../records/stores';
import AllowedSites from './AllowedSites.vue';
import SiteAddress from './SiteAddress.vue';
import TaughtPages from './TaughtPages.vue';

const product = `Show of Hands ${chrome.runtime.getManifest().version}`;
const parties = shallowRef<PastParty[]>();
const log = shallowRef<string[]>([]);

async function load(): Promise<void> {
  [parties.value, log.value] = await Promise.all([readHistory(lastingStore), readLogLines(lastingStore)]);
}

void load();
onLastingChange(logRecord(lastingStore), () => void load());
onLastingChangeWhere(isPastPartyKey, () => void load());
</script>

<template>
  <main class="options stack">
    <h1>Show of Hands</h1>
    <SiteAddress />
    <PastParties :parties="parties" @delete="deleteParty(lastingStore, $event)" />
    <AllowedSites />
    <TaughtPages />
    <ProblemLog :product="product" :lines="log" />
    <p>
      <a href="privacy.html">{{ t('privacy') }}</a> ·
      <a href="THIRD-PARTY-NOTICES.txt">{{ t('licences') }}</a>
    </p>
  </main>
</template>

<style>
body:has(.options) {
  font: inherit;
}

.options {
  max-width: 46rem;
  margin: auto;
  padding: 1.5rem 1rem;
}

.options section.card {
  padding: 1.1em;
}

.options section.card > h2 {
  font-size: 1.2em;
}
</style>
