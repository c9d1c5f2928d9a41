<script setup lang="ts">
// The top line. The name is edited in place, so that a round which opens meanwhile is not covered.
import { nextTick, ref, useTemplateRef } from 'vue';
import { MAX_NAME } from '../../shared/limits';
import type { Person } from '../../shared/protocol/down';
import GuestName from '../../ui/guests/GuestName.vue';
import { t } from '../../ui/words/party';

/** `wantedName` is one that has not reached the room, from which the editing starts. */
const props = defineProps<{ person: Person; wantedName?: string }>();
const emit = defineEmits<{ rename: [string] }>();
const draft = ref<string>();
const field = useTemplateRef<HTMLInputElement>('field');
const button = useTemplateRef<HTMLElement>('button');

async function edit(): Promise<void> {
  draft.value = props.wantedName ?? props.person.name;
  await nextTick();
  field.value?.focus();
  field.value?.select();
}

async function finish(name = ''): Promise<void> {
  if (name.trim()) emit('rename', name.trim());
  draft.value = undefined;
  await nextTick();
  button.value?.focus();
}
</script>

<template>
  <header>
    <form v-if="draft !== undefined" class="row" @submit.prevent="finish(draft)" @keydown.esc="finish()">
      <input ref="field" v-model="draft" dir="auto" :maxlength="MAX_NAME" :aria-label="t('yourName')" />
      <button class="primary" :aria-label="t('save')">✓</button>
      <button type="button" :aria-label="t('cancel')" @click="finish()">✕</button>
    </form>
    <div v-else class="row">
      <slot name="menu"></slot>
      <button ref="button" class="name" :aria-label="`${person.name}, ${t('changeName')}`" @click="edit">
        <GuestName :person="person" /> <span class="muted" aria-hidden="true">✎</span>
      </button>
      <slot></slot>
    </div>
  </header>
</template>

<style>
/* One line, whatever the name: a second would take height from the options. */
.layout > header > .row {
  flex-wrap: nowrap;
  white-space: nowrap;
}

.layout > header form input {
  flex: 1;
  width: 0;
}

.layout > header > .row > button:not(.menu) {
  min-width: 44px;
  padding-inline: 6px;
  overflow: hidden;
  text-overflow: ellipsis;
}

.layout > header > .row > button:not(.name) {
  flex: none;
  max-width: 62%;
}

button.name {
  margin-right: auto;
  border-color: transparent;
  background: none;
  text-align: start;
}
</style>
