<script setup lang="ts">
import { ref } from 'vue';
import { MAX_NAME } from '../../shared/limits';
import type { Person } from '../../shared/protocol/down';
import GuestName from '../../ui/guests/GuestName.vue';
import { t } from '../../ui/words/party';
import ModalSheet from './ModalSheet.vue';

defineProps<{ person: Person }>();
const emit = defineEmits<{ rename: [string] }>();
const draft = ref<string>();

function save(): void {
  if (draft.value?.trim()) emit('rename', draft.value.trim());
  draft.value = undefined;
}
</script>

<template>
  <button class="name" :aria-label="`${person.name}, ${t('changeName')}`" @click="draft = person.name">
    <GuestName :person="person" /> <span class="muted" aria-hidden="true">✎</span>
  </button>
  <ModalSheet v-if="draft !== undefined" :title="t('yourName')" @close="draft = undefined">
    <form class="row" @submit.prevent="save">
      <input
        v-model="draft"
        class="grow"
        dir="auto"
        autofocus
        :maxlength="MAX_NAME"
        :aria-label="t('yourName')"
        @focus="($event.target as HTMLInputElement).select()"
      />
      <button class="primary">{{ t('save') }}</button>
    </form>
  </ModalSheet>
</template>

<style>
button.name {
  min-width: 0;
  padding-inline: 4px;
  overflow: hidden;
  border-color: transparent;
  background: none;
  text-align: start;
  text-overflow: ellipsis;
}
</style>
