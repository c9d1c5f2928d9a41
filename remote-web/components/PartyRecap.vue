<script setup lang="ts">
import type { Recap } from '../../shared/protocol/down';
import { useLaterParts } from '../composables/use-later-parts';

defineProps<{ recap: Recap }>();
const later = useLaterParts();
</script>

<template>
  <component :is="later.RecapPicture" v-if="later" :recap="recap" />
</template>
