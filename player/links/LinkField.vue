<script setup lang="ts">
import { ref } from 'vue';
import { t } from '../../ui/words/player';
import { useContext } from '../components/common/context';
import { asLink } from './offered';

const { programme } = useContext();
const typed = ref('');

function open(): void {
  if (typed.value) void programme.openLink(asLink(typed.value));
}
</script>

<template>
  <form class="row" novalidate @submit.prevent="open">
    <input v-model.trim="typed" type="url" :aria-label="t('linkField')" :placeholder="t('linkField')" />
    <button>{{ t('openLink') }}</button>
  </form>
</template>

<style scoped>
input {
  flex: 1 1 12em;
  min-width: 0;
}

::placeholder {
  color: var(--muted);
}
</style>
