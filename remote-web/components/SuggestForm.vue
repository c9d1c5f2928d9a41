<script setup lang="ts">
import { computed, ref } from 'vue';
import { answerFor } from '../../shared/text/answers';
import { MAX_OPTIONS, MAX_SUGGESTIONS } from '../../shared/limits';
import type { Withheld } from '../../shared/protocol/down';
import type { Typed } from '../../shared/protocol/story';
import { t } from '../../ui/words/party';

/** `made` is the number of this guest's suggestions that the round has taken. */
const props = defineProps<{ typed: Typed; made: number; options: number; withheld?: Withheld }>();
const emit = defineEmits<{ suggest: [text: string] }>();
const text = ref('');
const answer = computed(() => answerFor(props.typed, text.value));
const range = computed(() => {
  const { min, max } = props.typed.number ?? {};
  return min === undefined && max === undefined ? '' : ` (${min ?? '…'} – ${max ?? '…'})`;
});

function send(): void {
  if (answer.value) emit('suggest', answer.value);
  text.value = '';
}
</script>

<template>
  <form v-if="made < MAX_SUGGESTIONS && options < MAX_OPTIONS" class="row suggest" @submit.prevent="send">
    <input
      v-model="text"
      class="grow"
      dir="auto"
      autocomplete="off"
      enterkeyhint="send"
      :inputmode="typed.number && (typed.number.min ?? -1) >= 0 ? 'decimal' : 'text'"
      :maxlength="typed.maxLength"
      :placeholder="t('yourAnswer') + range"
      :aria-label="t('yourAnswer') + range"
    />
    <button class="primary" :disabled="!answer">{{ t('suggest') }}</button>
  </form>
  <p v-if="withheld" class="rule muted" role="status">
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
