<script setup lang="ts">
import { ref, watch } from 'vue';
import '../../ui/controls/controls.css';
import { t } from '../../ui/words/party';
import ModalSheet from './ModalSheet.vue';

const props = defineProps<{ round?: string; canLeave: boolean }>();
const emit = defineEmits<{ leave: [] }>();
const awake = defineModel<boolean>('awake');
const dim = defineModel<boolean>('dim');
const open = ref(false);
// The menu must not cover the options of a round that opens, or that comes back.
watch(
  () => props.round,
  (round) => round && (open.value = false),
);

const checked = (event: Event): boolean => (event.target as HTMLInputElement).checked;

function leave(): void {
  open.value = false;
  emit('leave');
}
</script>

<template>
  <button class="menu" :aria-label="t('phoneMenu')" @click="open = true">
    <svg viewBox="0 0 12 12" width="18" height="18" fill="currentColor" aria-hidden="true">
      <path d="M0 1h12v1.5H0zM0 5.25h12v1.5H0zM0 9.5h12V11H0z" />
    </svg>
  </button>
  <ModalSheet v-if="open" :title="t('phoneMenu')" @close="open = false">
    <div class="card stack">
      <label class="row">
        <span class="grow">{{ t('keepAwake') }}</span>
        <input type="checkbox" :checked="awake" @change="awake = checked($event)" />
      </label>
      <label class="row">
        <span class="grow">{{ t('dim') }}</span>
        <input type="checkbox" :checked="dim" @change="dim = checked($event)" />
      </label>
    </div>
    <button v-if="canLeave" @click="leave">{{ t('leave') }}</button>
  </ModalSheet>
</template>

<style>
button.menu {
  display: grid;
  flex: none;
  place-items: center;
  width: 44px;
  margin-inline: -10px;
  padding: 0;
  border-color: transparent;
  background: none;
  color: var(--muted);
}
</style>
