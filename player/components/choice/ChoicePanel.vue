<script setup lang="ts">
import { computed, onMounted, ref, useTemplateRef } from 'vue';
import { t } from '../../../ui/words/player';
import type { ChoiceView } from '../../playback/view';
import CodePad from './CodePad.vue';
import { useContext } from '../common/context';
import CountdownBar from './CountdownBar.vue';
import { useKeys } from '../common/keys';
import OptionButton from './OptionButton.vue';

const { choice } = defineProps<{ choice: ChoiceView; isQuestionShown: boolean }>();
const emit = defineEmits<{ choose: [answer: number | string] }>();
const { openedFiles } = useContext();
const panel = useTemplateRef('panel');
const entered = ref('');
const closed = computed(() => choice.taken !== undefined);

function enter(digit: string): void {
  if (entered.value.length === choice.digits) return;
  entered.value += digit;
  if (entered.value.length === choice.digits) emit('choose', entered.value);
}

const erase = (): void => void (entered.value = entered.value.slice(0, -1));
const buttons = (): HTMLElement[] => [
  ...(panel.value?.querySelectorAll<HTMLElement>('button:enabled') ?? []),
];

function moveFocus(by: 1 | -1): void {
  const all = buttons();
  const at = all.findIndex((button) => button === document.activeElement);
  all.at(at < 0 ? (by < 0 ? 0 : -1) : (at + by) % all.length)?.focus();
}

// A key clicks its option's button, because the page agent can block a click while a vote is open.
useKeys((key) => {
  if (closed.value) return undefined;
  if (key === 'ArrowLeft' || key === 'ArrowRight') return () => moveFocus(key === 'ArrowLeft' ? -1 : 1);
  if (key === 'Backspace') return erase;
  if (!/^\d$/.test(key)) return undefined;
  const selector = choice.digits ? `[data-vote-digit="${key}"]` : `[aria-keyshortcuts="${key}"]`;
  return () => panel.value?.querySelector<HTMLElement>(selector)?.click();
});

// Focus the panel, so that a screen reader reads the question and Tab reaches the options. An open dialog keeps it.
onMounted(
  () => document.activeElement?.closest('[role="dialog"], [role="alertdialog"]') || panel.value?.focus(),
);
</script>

<template>
  <div
    ref="panel"
    class="choice"
    :class="{ closed }"
    role="group"
    tabindex="-1"
    :aria-label="choice.question || t('choose')"
    :data-vote-choice="choice.id"
    :data-vote-question="choice.question || undefined"
    :data-vote-remaining="choice.countdown.remainingMs"
    :data-vote-code="choice.digits && !closed ? choice.digits - entered.length : undefined"
  >
    <h2 v-if="choice.question && !isQuestionShown" dir="auto">{{ choice.question }}</h2>
    <CountdownBar class="countdown" :total-ms="choice.totalMs" :countdown="choice.countdown" />
    <CodePad
      v-if="choice.digits"
      :length="choice.digits"
      :entered="entered"
      :disabled="closed"
      @digit="enter"
      @erase="erase"
    />
    <div v-else class="options">
      <OptionButton
        v-for="({ label, picture }, index) in choice.options"
        :key="index"
        :class="{ taken: index === choice.taken }"
        :label="label"
        :picture="picture && openedFiles.picture(picture)"
        :shortcut="index + 1"
        :disabled="closed"
        @click="emit('choose', index)"
      />
    </div>
  </div>
</template>

<style scoped>
.choice {
  display: grid;
  grid-template-columns: minmax(0, 1fr);
  gap: 0.75em;
  width: min(100%, 62em);
  min-height: 0;
  padding: 0.4em;
  overflow-y: auto;
  outline: none;
  pointer-events: auto;
  animation: rise 0.35s ease-out;
}

h2 {
  font-size: min(1.45em, 6vw);
  font-weight: 600;
  text-align: center;
  justify-self: center;
  max-height: 22vh;
  overflow: hidden;
  padding: 0.15em 0.8em;
  border-radius: 1em;
  background: rgb(0 0 0 / 80%);
}

.options {
  display: flex;
  flex-wrap: wrap;
  justify-content: center;
  gap: min(1em, 2vw);
}

.closed .countdown {
  visibility: hidden;
}

@keyframes rise {
  from {
    opacity: 0.4;
    transform: translateY(1em);
  }
}
</style>
