<script setup lang="ts">
import { ref, shallowRef, useTemplateRef } from 'vue';
import { t } from '../../ui/words/host';
import { NOTHING, isSelector } from '../../page-agent/dom/selector';
import { selectorsOf } from '../../shared/page-link/lesson-selectors';
import { type Rule, addRules, deleteRule, parseRulesFile, readRules, taughtRecord } from '../records/taught';
import { onLastingChange } from '../records/stores';
import { downloadJson } from '../../ui/host/download';

const MAX_FILE_BYTES = 2 ** 21;

const rules = shallowRef<Rule[]>([]);
const outcome = ref<{ text: string; bad?: boolean }>();
const picker = useTemplateRef<HTMLInputElement>('picker');

const shown = ({ without = [], ...rule }: Rule): string =>
  [
    ...selectorsOf(rule).filter((selector) => selector !== NOTHING),
    ...without.map(({ selector, label }) => `× ${label || selector}`),
  ].join(' · ');

async function load(): Promise<void> {
  rules.value = await readRules();
}

async function importFile(): Promise<void> {
  const file = picker.value?.files?.[0];
  if (!file || !picker.value) return;
  const found =
    file.size > MAX_FILE_BYTES
      ? t('tooLarge')
      : parseRulesFile(new Uint8Array(await file.arrayBuffer()), isSelector);
  picker.value.value = '';
  if (typeof found === 'string')
    outcome.value = { text: t('notImported', { file: file.name, cause: found }), bad: true };
  else if (await addRules(found)) outcome.value = { text: t('imported', { count: found.length }) };
  else
    outcome.value = {
      text: t('noRoomToImport'),
      bad: true,
    };
}

onLastingChange(taughtRecord, load);
void load();
</script>

<template>
  <section class="card stack">
    <h2>{{ t('taughtPages') }}</h2>
    <p class="muted">
      {{ t('taughtHint') }}
    </p>
    <ul>
      <li v-for="rule in rules" :key="JSON.stringify(rule)" class="row">
        <span class="grow"
          >{{ rule.origin }} <code class="muted">{{ shown(rule) }}</code></span
        >
        <button :aria-label="t('deleteRule', { site: rule.origin })" @click="deleteRule(rule)">
          {{ t('delete') }}
        </button>
      </li>
    </ul>
    <div class="row">
      <button
        :disabled="rules.length === 0"
        @click="downloadJson('taught-pages.json', { version: 1, rules })"
      >
        {{ t('exportRules') }}
      </button>
      <button @click="picker?.click()">{{ t('importRules') }}</button>
      <input ref="picker" hidden type="file" accept=".json,application/json" @change="importFile" />
    </div>
    <p role="status" :class="{ problem: outcome?.bad }">{{ outcome?.text }}</p>
  </section>
</template>
