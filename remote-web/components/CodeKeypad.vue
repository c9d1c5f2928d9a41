<script setup lang="ts">
import { computed, onUnmounted, ref } from 'vue';
import type { OwnBallot } from '../../shared/guest/phone';
import type { Live, RoundView } from '../../shared/protocol/down';
import { liveBars } from '../../ui/results/outcome';
import { t } from '../../ui/words/party';

const props = defineProps<{ round: RoundView; live: Live; ballot?: OwnBallot }>();
const emit = defineEmits<{ pick: [string]; editing: [boolean] }>();

/** An unfinished code. It is not sent, so the last complete code still counts. */
const draft = ref<string>();
const shown = computed(() => draft.value ?? props.ballot?.pick ?? '');

function setDraft(digits: string): void {
  const whole = digits.length === props.round.digits;
  draft.value = whole ? undefined : digits;
  emit('editing', !whole);
  if (whole) emit('pick', digits);
}

const press = (digit: string): void => setDraft((draft.value ?? '') + digit);
const erase = (): void => setDraft(shown.value.slice(0, -1));

function onKey({ key, target }: KeyboardEvent): void {
  if (target instanceof HTMLInputElement) return;
  if (/^\d$/.test(key)) press(key);
  if (key === 'Backspace') erase();
}
addEventListener('keydown', onKey);
onUnmounted(() => removeEventListener('keydown', onKey));
</script>

<template>
  <div class="code-entry">
    <div>
      <output :aria-label="t('enterCode')">
        <span v-for="place in round.digits" :key="place">{{ shown[place - 1] }}</span>
      </output>
      <p class="codes muted">
        <span v-for="{ pick, weight } in liveBars(round, live).slice(0, 3)" :key="pick"
          ><b>{{ pick }}</b> ×{{ weight }}</span
        >
      </p>
    </div>
    <div class="keypad">
      <button v-for="digit in '1234567890'" :key="digit" @click="press(digit)">{{ digit }}</button>
      <button :aria-label="t('deleteDigit')" @click="erase">⌫</button>
    </div>
  </div>
</template>

<style>
.code-entry {
  display: grid;
  flex: 1;
  grid-template: auto 1fr / minmax(0, 1fr);
  gap: 4px 12px;
}

.code-entry output {
  display: flex;
  justify-content: center;
  gap: 6px;
  font-size: min(2rem, 10vmin);
  font-weight: 800;
  text-align: center;
}

.code-entry output span {
  flex: 0 1 1.3em;
  height: 1.45em;
  border-bottom: 3px solid var(--accent);
}

.codes {
  display: flex;
  flex-wrap: wrap;
  justify-content: center;
  align-items: center;
  gap: 4px 8px;
  min-height: calc(1.35em + 12px);
  padding-block: 8px 4px;
}

.codes span {
  padding-inline: 0.7em;
  border-radius: 1em;
  background: var(--surface);
}

.codes b {
  color: var(--text);
}

.keypad {
  display: grid;
  grid-template-columns: repeat(3, 1fr);
  gap: 6px;
}

.keypad button {
  padding: 0;
  font-size: 1.6rem;
}

.keypad button:active {
  background: var(--line);
}

.keypad button:nth-child(10) {
  grid-column: 2;
}

/* Sideways there is the height for only two rows of keys. */
@media (orientation: landscape) and (max-height: 480px) {
  .keypad {
    grid-template-columns: repeat(6, 1fr);
  }

  .keypad button:nth-child(10) {
    grid-column: auto;
  }
}
</style>
