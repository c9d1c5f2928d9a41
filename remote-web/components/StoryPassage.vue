<script setup lang="ts">
// A story's text. It scrolls by itself, so that the options stay under the thumb.
import { computed, useTemplateRef, watch } from 'vue';
import { SHORT_PASSAGE } from '../../shared/text/passage';
import type { StoryView } from '../../shared/protocol/story';
import { t } from '../../ui/words/party';

const props = defineProps<{ story: StoryView }>();
const emit = defineEmits<{ page: [down: boolean] }>();
const box = useTemplateRef<HTMLElement>('box');
const paragraphs = computed(() => props.story.passage.split('\n'));

// A passage that grows, or changes a word, keeps its reader's place.
watch(paragraphs, (now, before) => {
  if (now.filter((text) => before.includes(text)).length * 2 < before.length) box.value?.scrollTo(0, 0);
});
</script>

<template>
  <section class="story">
    <div ref="box" class="text" tabindex="0" role="group" :aria-label="t('passage')">
      <h1 v-if="story.passage.length <= SHORT_PASSAGE" dir="auto">{{ story.passage }}</h1>
      <template v-else>
        <h1 class="visually-hidden">{{ t('passage') }}</h1>
        <p v-for="(text, index) in paragraphs" :key="index" dir="auto">{{ text }}</p>
      </template>
    </div>
    <div v-if="story.more" class="row paging">
      <button :disabled="!story.more.up" @click="emit('page', false)">▲ {{ t('screenUp') }}</button>
      <button :disabled="!story.more.down" @click="emit('page', true)">▼ {{ t('screenDown') }}</button>
    </div>
  </section>
</template>

<style>
.remote:has(.story) {
  height: 100dvh;
}

.story {
  display: flex;
  flex: none;
  flex-direction: column;
  gap: 6px;
}

/* Where both do not fit, a long passage gives way first, down to a few lines. Then the options scroll too. */
.story:has(p) {
  flex: 0 1000 auto;
  min-height: 30dvh;
}

.story .text {
  padding: 2px;
  /* A line of light shows at an edge that has more text beyond it. */
  background:
    linear-gradient(var(--black), var(--black)) top / 100% 8px no-repeat local,
    linear-gradient(var(--black), var(--black)) bottom / 100% 8px no-repeat local,
    linear-gradient(var(--accent), var(--accent)) top / 100% 2px no-repeat,
    linear-gradient(var(--accent), var(--accent)) bottom / 100% 2px no-repeat;
  overflow: hidden auto;
  overflow-wrap: anywhere;
  font-size: 1.05rem;
  line-height: 1.4;
}

.story h1 {
  font-size: 1.15rem;
  font-weight: 600;
  line-height: 1.3;
  white-space: pre-line;
}

.story p + p {
  margin-top: 0.6em;
}

.paging {
  flex-wrap: nowrap;
}

.paging button {
  flex: 1;
  padding-inline: 4px;
  font-size: 0.9rem;
}

.outcome {
  flex: 1 0 auto;
  align-content: end;
  text-align: center;
}

.banner.needs-host {
  background: var(--accent);
}

.story ~ .round {
  flex: 1 1 auto;
  min-height: 0;
}

.story ~ .round > :not(.options) {
  flex: none;
}

.story ~ .round .options {
  flex: 1 1 auto;
  min-height: 3.5rem;
  margin-inline: -5px;
  padding: 5px;
  overflow-y: auto;
}

.story:has(p) ~ .round .options:not(.many) {
  font-size: clamp(1.05rem, 2.4dvh, 1.3rem);
}

/* Options that are long themselves need more of the height. */
.story:has(p):has(~ .round .lengthy) {
  min-height: 20dvh;
}

.story:has(~ .round .lengthy) h1 {
  font-size: 1rem;
  font-weight: 400;
}

/* At an ending, the last words share the height with the recap. */
.story:has(~ .scrolling) {
  max-height: 38dvh;
}

@media (orientation: landscape) and (max-height: 480px) {
  .remote:has(.story) {
    grid-template-rows: auto auto minmax(0, 1fr);
  }

  main.remote > .story {
    grid-area: 3 / 1 / span 2;
    max-height: none;
    min-height: 0;
  }

  main.remote > .story ~ :is(.round, .outcome, .scrolling) {
    grid-area: 3 / 2;
    min-height: 0;
    overflow-y: auto;
  }

  main.remote > .story ~ .step {
    grid-area: 4 / 2;
  }
}
</style>
