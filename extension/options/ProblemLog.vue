<script setup lang="ts">
import { ref } from 'vue';
import { logRecord, readLogLines } from '../../party/records/log';
import { t } from '../../ui/words/host';
import { lastingStore, onLastingChange } from '../records/stores';

const text = ref('');
const note = ref('');
const field = ref<HTMLTextAreaElement>();

async function load(): Promise<void> {
  const heading = `Show of Hands ${chrome.runtime.getManifest().version}, ${navigator.userAgent}. Times are UTC.`;
  text.value = [heading, ...(await readLogLines(lastingStore))].join('\n');
}

async function copy(): Promise<void> {
  field.value?.select();
  note.value = await navigator.clipboard.writeText(text.value).then(
    () => t('copied'),
    () => t('copySelected'),
  );
}

void load();
onLastingChange(logRecord(lastingStore), () => void load());
</script>

<template>
  <section class="card stack">
    <h2>
      <label for="log">{{ t('log') }}</label>
    </h2>
    <p class="muted">{{ t('logHint') }}</p>
    <textarea id="log" ref="field" :value="text" lang="en" rows="7" readonly></textarea>
    <div class="row">
      <button @click="copy">{{ t('copyLog') }}</button>
      <p class="muted" aria-live="polite">{{ note }}</p>
    </div>
  </section>
</template>

<style>
#log {
  padding: 0.8em;
  border: 0;
  border-radius: 12px;
  background: var(--black);
  color: var(--text);
  font:
    0.8rem / 1.5 ui-monospace,
    monospace;
  resize: vertical;
}
</style>
