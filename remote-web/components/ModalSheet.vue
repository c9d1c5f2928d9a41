<script setup lang="ts">
import { onMounted, useTemplateRef } from 'vue';
import { t } from '../../ui/words/party';
import ScrollBox from './ScrollBox.vue';

defineProps<{ title: string }>();
const emit = defineEmits<{ close: [] }>();
const dialog = useTemplateRef<HTMLDialogElement>('dialog');
onMounted(() => dialog.value?.showModal());

/** A tap on the backdrop is reported as one on the dialog, outside its box. Below it lie the options. */
function closeIfBelow({ target, clientY }: MouseEvent): void {
  const box = dialog.value;
  if (box && target === box && clientY > box.getBoundingClientRect().bottom) box.close();
}
</script>

<template>
  <dialog ref="dialog" class="sheet" :aria-label="title" @close="emit('close')" @click="closeIfBelow">
    <div class="row">
      <h2 class="grow">{{ title }}</h2>
      <button @click="dialog?.close()">{{ t('close') }}</button>
    </div>
    <slot name="pinned"></slot>
    <ScrollBox
      ><div class="stack"><slot></slot></div
    ></ScrollBox>
  </dialog>
</template>

<style>
.sheet {
  width: min(100% - 16px, 30rem);
  max-width: none;
  max-height: calc(100dvh - 16px);
  margin-top: 8px;
  padding: 14px;
  border: 1px solid var(--line);
  border-radius: 18px;
  background: var(--black);
  color: inherit;
  white-space: normal;
}

.sheet[open] {
  display: flex;
  flex-direction: column;
  gap: 8px;
}

.sheet h2 {
  font-size: 1.2rem;
}

.sheet::backdrop {
  background: rgb(0 0 0 / 70%);
}
</style>
