<script setup lang="ts">
import { ref } from 'vue';
import { t } from '../../ui/words/host';
import { grantedPatterns } from '../content-scripts';

const patterns = ref<string[]>([]);

async function load(): Promise<void> {
  patterns.value = await grantedPatterns();
}

const siteOf = (pattern: string): string => pattern.replace(/(:80|:443)?\/\*$/, '');
const revoke = (pattern: string): Promise<boolean> => chrome.permissions.remove({ origins: [pattern] });

chrome.permissions.onAdded.addListener(load);
chrome.permissions.onRemoved.addListener(load);
void load();
</script>

<template>
  <section class="card stack">
    <h2>{{ t('allowedSites') }}</h2>
    <p class="muted">
      {{ t('allowedHint') }}
    </p>
    <ul>
      <li v-for="pattern in patterns" :key="pattern" class="row">
        <span class="grow">{{ siteOf(pattern) }}</span>
        <button :aria-label="t('stopUsingOn', { site: siteOf(pattern) })" @click="revoke(pattern)">
          {{ t('stopUsing') }}
        </button>
      </li>
    </ul>
  </section>
</template>
