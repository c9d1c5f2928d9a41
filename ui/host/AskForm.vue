<script setup lang="ts">
import { computed, ref } from 'vue';
import { ASK_OPTIONS, MAX_LABEL, MAX_QUESTION } from '../../shared/limits';
import { t } from '../words/host';
import { screenWords } from '../words/screen';

defineProps<{ ready: boolean }>();
const emit = defineEmits<{ ask: [question: string, options: string[]] }>();
const question = ref('');
const options = ref([t('yes'), t('no')]);
const filled = computed(() => options.value.map((option) => option.trim()).filter(Boolean));
</script>

<template>
  <details class="card">
    <summary>{{ t('askRoom') }}</summary>
    <form class="stack" @submit.prevent="emit('ask', question, filled)">
      <input
        v-model.trim="question"
        dir="auto"
        required
        :maxlength="MAX_QUESTION"
        :aria-label="t('question')"
        :placeholder="t('exampleQuestion')"
      />
      <input
        v-for="(_, index) in options"
        :key="index"
        v-model="options[index]"
        dir="auto"
        :maxlength="MAX_LABEL"
        :aria-label="screenWords.t('option', { number: index + 1 })"
      />
      <div class="row">
        <button type="button" :disabled="options.length >= ASK_OPTIONS.max" @click="options.push('')">
          {{ t('addOption') }}
        </button>
        <button class="primary grow" :disabled="!ready || filled.length < ASK_OPTIONS.min">
          {{ t('ask') }}
        </button>
      </div>
      <p v-if="!ready" class="muted">{{ t('askLater') }}</p>
      <p v-else-if="filled.length < ASK_OPTIONS.min" class="muted">{{ t('twoOptions') }}</p>
    </form>
  </details>
</template>
