<script setup lang="ts">
// The names and suggestions that are waiting for approval.
import { computed, ref } from 'vue';
import type { RosterEntry } from '../../shared/protocol/down';
import type { Command } from '../../shared/protocol/up';
import { t } from '../words/controls';
import { type ApprovalRow, nextRows, waitingIn } from './approval-rows';

/** With `folded`, the words are not drawn until the host asks for them. */
const props = defineProps<{ roster: RosterEntry[]; folded: boolean }>();
const emit = defineEmits<{ command: [Command] }>();

const isOpen = ref(!props.folded);
const waiting = computed(() => waitingIn(props.roster));
const rows = computed<ApprovalRow[]>((shown) => nextRows(shown ?? [], waiting.value));
</script>

<template>
  <details
    v-if="waiting.length > 0"
    class="card approvals"
    :open="isOpen"
    @toggle="isOpen = ($event.target as HTMLDetailsElement).open"
  >
    <summary>{{ t('toApprove', { count: waiting.length }) }}</summary>
    <ul v-if="isOpen">
      <li v-for="{ key, guest, name, kind, text } in rows" :key="key" class="row">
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
  </details>
</template>

<style>
.approvals summary {
  color: var(--accent);
}

.approvals bdi {
  display: block;
  font-weight: 700;
}
</style>
