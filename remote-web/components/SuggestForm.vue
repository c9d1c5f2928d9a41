<script lang="ts">
/** Outside the component, so that half-typed text outlasts a round that is restarted, as when the host reloads. */
const draft = reactive({ question: '', text: '' });
</script>

<script setup lang="ts">
import { computed, reactive, watch } from 'vue';
import { readAnswer } from '../../shared/text/answers';
import { MAX_OPTIONS, MAX_SUGGESTIONS } from '../../shared/limits';
import type { RoundView, Withheld } from '../../shared/protocol/down';
import type { Typed } from '../../shared/protocol/story';
import { t } from '../../ui/words/party';

const props = defineProps<{
  round: RoundView;
  typed: Typed;
  /** How many of this guest's suggestions the round has taken. */
  made: number;
  withheld?: Withheld;
  /** A suggestion that failed, which goes back into the field. */
  returned?: string;
}>();
const emit = defineEmits<{ suggest: [text: string] }>();
const read = computed(() => readAnswer(props.typed, draft.text));
const range = computed(() => {
  const { min, max } = props.typed.number ?? {};
  return min === undefined && max === undefined ? '' : ` (${min ?? '…'} – ${max ?? '…'})`;
});

if (draft.question !== props.round.question)
  Object.assign(draft, { question: props.round.question, text: '' });
watch(
  () => props.returned,
  (text = '') => (draft.text ||= text),
  { immediate: true },
);

function send(): void {
  emit('suggest', read.value.answer);
  draft.text = '';
}
</script>

<template>
  <form
    v-if="made < MAX_SUGGESTIONS && round.options.length < MAX_OPTIONS"
    class="row suggest"
    @submit.prevent="send"
  >
    <input
      v-model="draft.text"
      class="grow"
      dir="auto"
      autocomplete="off"
      enterkeyhint="send"
      aria-describedby="unfit"
      :aria-invalid="Boolean(read.problem)"
      :inputmode="typed.number && (typed.number.min ?? -1) >= 0 ? 'decimal' : 'text'"
      :maxlength="typed.maxLength"
      :placeholder="t('yourAnswer') + range"
      :aria-label="t('yourAnswer') + range"
    />
    <button class="primary" :disabled="!read.answer || Boolean(read.problem)">{{ t('suggest') }}</button>
  </form>
  <p v-if="read.problem" id="unfit" class="rule problem" role="alert">
    {{ t(read.problem.kind, { limit: read.problem.limit ?? '' }) }}
  </p>
  <p v-else-if="withheld" class="rule muted" role="status">
    {{ t(withheld === 'waiting' ? 'suggestionWaits' : 'suggestionDeclined') }}
  </p>
</template>

<style>
.suggest {
  flex-wrap: nowrap;
}

.suggest input {
  width: 0;
}
</style>
