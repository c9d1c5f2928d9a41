<script setup lang="ts">
// Says which other site the open title or shelf comes from.
import { computed } from 'vue';
import { t } from '../../ui/words/player';
import { useContext } from './common/context';

const { programme } = useContext();
const host = computed(() => {
  const { address } = (programme.isOnShelf.value && programme.shelf.value) || programme.showing.value.origin;
  return programme.links.foreignHost(address);
});
</script>

<template>
  <p v-if="host" class="muted">{{ t('comesFrom', { host }) }}</p>
</template>
