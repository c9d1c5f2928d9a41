<script setup lang="ts">
import { computed, ref } from 'vue';
import { t } from '../words/host';
import { copyText } from './clipboard';

/** `product` names what wrote the log, with its version. */
const { product, lines } = defineProps<{ product: string; lines: string[] }>();
const text = computed(() => [`${product}, ${navigator.userAgent}. Times are UTC.`, ...lines].join('\n'));
const note = ref('');
const field = ref<HTMLTextAreaElement>();

async function copy(): Promise<void> {
  field.value?.select();
  note.value = t((await copyText(text.value)) ? 'copied' : 'copySelected');
}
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
