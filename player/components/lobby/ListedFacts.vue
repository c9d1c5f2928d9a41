<script setup lang="ts">
// What a film's list says of it: its picture, what it is about, its author and its length.
import { computed, ref } from 'vue';
import type { Card } from '../../../stories/published/list';
import { lengthText } from '../../../ui/words/player';
import { t } from '../../../ui/words/published';
import { crossOriginOf } from '../../links/anonymous';

const { card } = defineProps<{ card: Card }>();
const isPictureBroken = ref(false);
const facts = computed(() =>
  [card.author && t('by', { author: card.author }), card.lengthMs && lengthText(card.lengthMs)]
    .filter(Boolean)
    .join(' · '),
);
</script>

<template>
  <img
    v-if="card.picture && !isPictureBroken"
    :crossorigin="crossOriginOf(card.picture) ?? undefined"
    :src="card.picture"
    alt=""
    @error="isPictureBroken = true"
  />
  <p v-if="card.description" class="description" dir="auto">{{ card.description }}</p>
  <p v-if="facts" class="muted">{{ facts }}</p>
</template>

<style scoped>
img {
  order: -1;
  width: 100%;
  max-height: 32vh;
  border-radius: 0.8em;
  object-fit: cover;
}

/* A game portal's frame may be 640 by 360, and the buttons must stay in view. */
@media (max-width: 899px) and (max-height: 559px) {
  img {
    position: fixed;
    inset: 0;
    height: 100%;
    max-height: none;
    border-radius: 0;
    opacity: 0.2;
    mix-blend-mode: lighten;
    pointer-events: none;
  }
}

/* Here it lies where a party's panel will. */
@media (min-width: 900px) {
  img {
    position: fixed;
    inset: 0 3vw 0 auto;
    width: 33vw;
    max-height: 80vh;
    margin-block: auto;
  }
}

.description {
  font-size: 1.15em;
  overflow-wrap: anywhere;
}
</style>
