<script setup lang="ts">
import { t } from '../../ui/words/host';
import AllowedSites from './AllowedSites.vue';
import PastParties from './PastParties.vue';
import ProblemLog from './ProblemLog.vue';
import SiteAddress from './SiteAddress.vue';
import TaughtPages from './TaughtPages.vue';
</script>

<template>
  <main class="options stack">
    <h1>Show of Hands</h1>
    <SiteAddress />
    <PastParties />
    <AllowedSites />
    <TaughtPages />
    <ProblemLog />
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
