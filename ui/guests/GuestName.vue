<script setup lang="ts">
import type { Person } from '../../shared/protocol/down';
import { colourOf } from './colours';

defineProps<{ person: Person }>();
</script>

<template>
  <span class="guest-name"
    ><i :style="{ background: colourOf(person.colour) }"></i><bdi>{{ person.name }}</bdi></span
  >
</template>

<style>
.guest-name {
  overflow-wrap: anywhere;
}

.guest-name i {
  display: inline-block;
  width: 0.7em;
  height: 0.7em;
  margin-right: 0.35em;
  border-radius: 50%;
}
</style>
