<script setup lang="ts">
import { t } from '../../../ui/words/player';

const DIGITS = [...'1234567890'];

defineProps<{ length: number; entered: string; disabled: boolean }>();
defineEmits<{ digit: [digit: string]; erase: [] }>();
</script>

<template>
  <div class="slots" role="status" :aria-label="t('digitsEntered', { count: entered.length, length })">
    <span v-for="slot in length" :key="slot" :class="{ next: slot === entered.length + 1 }">{{
      entered[slot - 1]
    }}</span>
  </div>
  <div class="keys">
    <button
      v-for="digit in DIGITS"
      :key="digit"
      :data-vote-digit="digit"
      :disabled="disabled"
      @click="$emit('digit', digit)"
    >
      {{ digit }}
    </button>
    <button class="erase" :disabled="disabled || !entered" @click="$emit('erase')">{{ t('erase') }}</button>
  </div>
</template>

<style scoped>
.slots,
.keys {
  display: flex;
  flex-wrap: wrap;
  justify-content: center;
  gap: 0.35em;
  font-size: min(1.6em, 6vw);
  font-weight: 700;
}

.slots span {
  width: 1.2em;
  height: 1.4em;
  border-bottom: 0.1em solid var(--muted);
  font-size: 1.3em;
  text-align: center;
}

.slots .next {
  border-color: var(--accent);
}

button {
  min-width: 2.2em;
  height: 2.2em;
  padding: 0;
  border: 2px solid rgb(255 255 255 / 22%);
  border-radius: 2em;
  background: rgb(10 10 12 / 78%);
}

button:enabled:hover {
  border-color: var(--accent);
}

.erase {
  height: auto;
  padding-inline: 1em;
  font-size: 0.65em;
}
</style>
