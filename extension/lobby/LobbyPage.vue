<script setup lang="ts">
// A frame in the overlay. It has the extension's origin, so the page around it can neither read nor work it.
import { ref } from 'vue';
import ScreenControls from '../../ui/host/ScreenControls.vue';
import { useWorker } from '../use-worker';

const { state, send } = useWorker();

/** A page could still lure a click onto the frame by covering it or making it transparent. */
const inPlainSight = ref(false);
const options = { threshold: 0, trackVisibility: true, delay: 100 };
new IntersectionObserver((entries) => {
  const entry = entries.at(-1);
  inPlainSight.value = entry !== undefined && 'isVisible' in entry && entry.isVisible === true;
}, options).observe(document.documentElement);
</script>

<template>
  <ScreenControls v-if="state" :view="state.view" :disabled="!inPlainSight" @act="send" />
</template>
