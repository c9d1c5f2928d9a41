<script setup lang="ts">
import { goTo } from '../route';

defineProps<{ to: string }>();
</script>

<template>
  <a :href="to" @click.exact.prevent="goTo(to)"><slot /></a>
</template>
