<script setup lang="ts">
// The build writes the icon into the page itself. As a file it would cost a first load three requests.
const address = document.querySelector<HTMLLinkElement>('link[rel=icon]')?.href;
</script>

<template>
  <img :src="address" alt="" width="84" height="84" />
</template>
