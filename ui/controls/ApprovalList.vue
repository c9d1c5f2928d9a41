<script setup lang="ts">
// The names and suggestions that are waiting for approval.
import { computed } from 'vue';
import type { RosterEntry } from '../../shared/protocol/down';
import type { Command } from '../../shared/protocol/up';
import { t } from '../words/party';

const MOST_SHOWN = 8;

const props = defineProps<{ roster: RosterEntry[] }>();
const emit = defineEmits<{ command: [Command] }>();

/** Suggestions come first, because their round will close. */
const waiting = computed(() =>
  props.roster
    .flatMap(({ id, name, waiting = [] }) => waiting.map((each) => ({ ...each, guest: id, name })))
    .sort((a, b) => Number(b.kind === 'suggestion') - Number(a.kind === 'suggestion')),
);
</script>

<template>
  <section v-if="waiting.length > 0" class="card stack approvals">
    <h2>{{ t('toApprove', { count: waiting.length }) }}</h2>
    <ul>
      <li
        v-for="{ guest, name, kind, text } in waiting.slice(0, MOST_SHOWN)"
        :key="guest + kind + text"
        class="row"
      >
        <span class="grow">
          <small class="muted">{{ t(kind === 'name' ? 'wantsName' : 'suggests', { name }) }}</small>
          <bdi>{{ text }}</bdi>
        </span>
        <button
          v-for="word in ['decline', 'approve'] as const"
          :key="word"
          :class="{ primary: word === 'approve' }"
          :aria-label="`${t(word)}: ${text}`"
          @click="emit('command', { type: 'review', guest, kind, text, approved: word === 'approve' })"
        >
          {{ t(word) }}
        </button>
      </li>
    </ul>
  </section>
</template>

<style>
.approvals bdi {
  display: block;
  font-weight: 700;
}
</style>
