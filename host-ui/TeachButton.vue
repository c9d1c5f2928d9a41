<script setup lang="ts">
import { t } from '../ui/words/screen';

defineEmits<{ teach: [] }>();
</script>

<template>
  <button @click="$emit('teach')">{{ t('teach') }}</button>
</template>
