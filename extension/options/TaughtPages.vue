<script setup lang="ts">
import { ref, shallowRef, useTemplateRef } from 'vue';
import { isSelector } from '../content/selector';
import { type Rule, addRules, deleteRule, parseRulesFile, readRules, taughtRecord } from '../records/taught';
import { onLastingChange } from '../records/stores';
import { downloadJson } from './download';

const MAX_FILE_BYTES = 2 ** 21;

const rules = shallowRef<Rule[]>([]);
const outcome = ref<{ text: string; bad?: boolean }>();
const picker = useTemplateRef<HTMLInputElement>('picker');

async function load(): Promise<void> {
  rules.value = await readRules();
}

async function importFile(): Promise<void> {
  const file = picker.value?.files?.[0];
  if (!file || !picker.value) return;
  const found =
    file.size > MAX_FILE_BYTES
      ? 'it is too large'
      : parseRulesFile(new Uint8Array(await file.arrayBuffer()), isSelector);
  picker.value.value = '';
  if (typeof found === 'string')
    outcome.value = { text: `Nothing was imported from ${file.name}: ${found}.`, bad: true };
  else if (await addRules(found))
    outcome.value = { text: `Rules imported: ${found.length}. They apply on sites you have allowed.` };
  else
    outcome.value = {
      text: 'Nothing was imported: there is no room. Delete old rules or parties first.',
      bad: true,
    };
}

onLastingChange(taughtRecord, load);
void load();
</script>

<template>
  <section class="card stack">
    <h2>Taught pages</h2>
    <p class="muted">
      On a player that Show of Hands does not know, choose “Teach this page” from the toolbar button.
    </p>
    <ul>
      <li v-for="rule in rules" :key="`${rule.origin} ${rule.selector}`" class="row">
        <span class="grow"
          >{{ rule.origin }} <code class="muted">{{ rule.selector }}</code></span
        >
        <button :aria-label="`Delete the rule for ${rule.origin}`" @click="deleteRule(rule)">Delete</button>
      </li>
    </ul>
    <div class="row">
      <button
        :disabled="rules.length === 0"
        @click="downloadJson('taught-pages.json', { version: 1, rules })"
      >
        Export rules
      </button>
      <button @click="picker?.click()">Import rules</button>
      <input ref="picker" hidden type="file" accept=".json,application/json" @change="importFile" />
    </div>
    <p role="status" :class="{ problem: outcome?.bad }">{{ outcome?.text }}</p>
  </section>
</template>
