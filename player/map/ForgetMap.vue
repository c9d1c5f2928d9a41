<script setup lang="ts">
// Clears the map, whose paths would be spoilers for a new group. It takes two presses.
import { ref } from 'vue';
import { t } from '../../ui/words/map';
import type { Show } from '../playback/show';

const { show } = defineProps<{ show: Show }>();
const presses = ref(0);

function press(): void {
  if (++presses.value === 2) show.forgetMap();
}
</script>

<template>
  <div v-if="show.hasMap.value" class="row">
    <p v-if="presses" class="problem" role="alert">{{ t('forgetWarning') }}</p>
    <button :class="{ primary: presses }" @click="press">{{ t('forget') }}</button>
    <button v-if="presses" @click="presses = 0">{{ t('cancel') }}</button>
  </div>
  <p v-else-if="presses" class="muted" role="alert">{{ t('forgotten') }}</p>
</template>
