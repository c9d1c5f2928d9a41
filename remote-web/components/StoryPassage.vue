<script setup lang="ts">
// A story's text. It scrolls by itself, so that the options stay under the thumb, and can be opened whole.
import { computed, ref, useTemplateRef, watch } from 'vue';
import { SHORT_PASSAGE } from '../../shared/text/passage';
import type { StoryView } from '../../shared/protocol/story';
import { t } from '../../ui/words/party';
import ModalSheet from './ModalSheet.vue';
import ScrollBox from './ScrollBox.vue';

const props = defineProps<{ story: StoryView; round?: string }>();
const emit = defineEmits<{ page: [down: boolean] }>();
const box = useTemplateRef<InstanceType<typeof ScrollBox>>('box');
const paragraphs = computed(() => props.story.passage.split('\n'));
const isOpenWhole = ref(false);

// A passage that grows, or changes a word, keeps its reader's place.
watch(paragraphs, (now, before) => {
  if (now.filter((text) => before.includes(text)).length * 2 >= before.length) return;
  box.value?.toTop();
  isOpenWhole.value = false;
});
// The whole text must not cover the options of a round that opens.
watch(
  () => props.round,
  (round) => round && (isOpenWhole.value = false),
);
</script>

<template>
  <ScrollBox ref="box" class="story reading" role="group" :aria-label="t('passage')">
    <h1 v-if="story.passage.length <= SHORT_PASSAGE" dir="auto">{{ story.passage }}</h1>
    <template v-else>
      <h1 class="visually-hidden">{{ t('passage') }}</h1>
      <p v-for="(text, index) in paragraphs" :key="index" dir="auto">{{ text }}</p>
    </template>
  </ScrollBox>
  <div v-if="story.more || box?.scrolls()" class="paging">
    <template v-if="story.more">
      <button :disabled="!story.more.up" @click="emit('page', false)">{{ t('screenUp') }}</button>
      <button :disabled="!story.more.down" @click="emit('page', true)">{{ t('screenDown') }}</button>
    </template>
    <button v-if="box?.scrolls()" @click="isOpenWhole = true">{{ t('readAll') }}</button>
  </div>
  <ModalSheet v-if="isOpenWhole" :title="t('passage')" @close="isOpenWhole = false">
    <p v-for="(text, index) in paragraphs" :key="index" dir="auto">{{ text }}</p>
  </ModalSheet>
</template>

<style>
.story {
  font-size: 1.05rem;
  line-height: 1.4;
}

.story h1 {
  font-size: clamp(1.05rem, 2.5dvh, 1.15rem);
  font-weight: 600;
  line-height: 1.3;
  white-space: pre-line;
}

.story p + p {
  margin-top: 0.2em;
}

.paging {
  display: flex;
  gap: 4px;
}

.paging button {
  flex: 1 1 auto;
  min-height: 34px;
  padding: 0 4px;
  font-size: 0.8rem;
  line-height: 1.1;
}
</style>
