<script setup lang="ts">
// How the fetching of a link goes, or why it failed. It lies over whatever is on screen, which goes on behind it.
import { computed } from 'vue';
import { parseUrl } from '../../shared/url';
import { isArchiveName } from '../../stories/files/names';
import { t } from '../../ui/words/player';
import type { LinkLoader } from './link-loader';
import { waysRound } from './ways-round';

const { links } = defineProps<{ links: LinkLoader }>();
const { loading, failed } = links;

const host = computed(() => parseUrl(loading.value?.address ?? '')?.host ?? '');
const amount = computed(() => {
  const { bytes = 0, total = 0 } = loading.value ?? {};
  if (total) return t('percentDone', { percent: Math.min(100, Math.floor((100 * bytes) / total)) });
  return bytes ? t('megabytesDone', { count: Math.ceil(bytes / 1e6) }) : '';
});
const ways = computed(() => failed.value && waysRound(failed.value.address, failed.value.error.why));
</script>

<template>
  <div v-if="loading" class="notice floating stack loading">
    <p id="loading" role="status">{{ t('loadingFrom', { host }) }}</p>
    <div class="row">
      <progress
        v-if="loading.total"
        class="grow"
        aria-labelledby="loading"
        :value="loading.bytes"
        :max="loading.total"
      />
      <progress v-else class="grow" aria-labelledby="loading" />
      <span class="muted">{{ amount }}</span>
      <button @click="links.cancel()">{{ t('cancel') }}</button>
    </div>
  </div>
  <div v-else-if="failed" class="notice floating bad stack" role="alert">
    <p>{{ failed.error.message }}</p>
    <p v-if="ways?.command" class="muted">
      {{ t('orCommand') }} <code dir="ltr">{{ ways.command }}</code>
    </p>
    <div class="row">
      <a v-if="ways" :href="ways.page.href" target="_blank" rel="noopener noreferrer">
        {{ t(isArchiveName(ways.page.pathname) ? 'downloadIt' : 'openItsPage') }}
      </a>
      <button @click="failed.retry()">{{ t('tryAgain') }}</button>
      <button @click="links.cancel()">{{ t('dismiss') }}</button>
    </div>
  </div>
</template>

<style scoped>
.notice {
  width: 30em;
}

/* Most titles come at once, and a notice that only flashes would look like a fault. */
.loading {
  animation: wait 0.4s step-end;
}

@keyframes wait {
  from {
    opacity: 0;
  }
}

progress {
  accent-color: var(--accent);
}

a {
  padding: 0.6em 0.6em 0.6em 0;
  font-weight: 600;
}

code {
  color: var(--accent);
  user-select: all;
}
</style>
