<script setup lang="ts">
import { t } from '../words/screen/lesson';

defineEmits<{ teach: [] }>();
</script>

<template>
  <button @click="$emit('teach')">{{ t('teach') }}</button>
</template>
