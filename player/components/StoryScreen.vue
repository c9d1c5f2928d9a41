<script setup lang="ts">
// A dropped web story. It is somebody else's code, so it runs in a sandbox without the site's origin.
import { onBeforeUnmount, ref } from 'vue';
import { type FromStoryFrame, STORY_FRAME_PAGE, type ToStoryFrame } from '../../ui/browser/story-frame';
import { storyWords } from '../../stories/words';
import { t } from '../../ui/words/player';
import { type WebStory, readDropped } from '../files/dropped-story';
import { baseName } from '../../stories/files/names';
import { useContext } from './common/context';

/** A frame that does not answer within this time shows some other page than the story's. */
const ANSWER_MS = 3000;
const LONGEST_PATH = 80;

const { story } = defineProps<{ story: WebStory }>();
const emit = defineEmits<{ close: [] }>();
const { programme, toggleFullScreen } = useContext();
const name = baseName(story.page.path);
const hasLeft = ref(false);
const problem = ref('');
/** While files are dragged over the frame it lets the pointer through, so that the player gets the drop. */
const isDraggedOver = ref(false);
let hasToldOfMissing = false;
let silence: ReturnType<typeof setTimeout> | undefined;

/** The message is checked, since the story's scripts can send anything. */
function receive({ data }: MessageEvent<Partial<Record<'type' | 'path', unknown>> | null>): void {
  clearTimeout(silence);
  hasLeft.value = false;
  if (data?.type === ('dragging' satisfies FromStoryFrame['type'])) isDraggedOver.value = true;
  if (data?.type !== ('missing' satisfies FromStoryFrame['type']) || typeof data.path !== 'string') return;
  if (!hasToldOfMissing)
    problem.value = t('storyNeedsFile', { name, path: data.path.slice(0, LONGEST_PATH) });
  hasToldOfMissing = true;
}

/** The frame also loads when the story has been written into it, when it starts again, and when it follows a link. */
async function loaded({ target }: Event): Promise<void> {
  try {
    const message: ToStoryFrame = { type: 'story', ...(await readDropped(story)) };
    const { port1, port2 } = new MessageChannel();
    port1.onmessage = receive;
    clearTimeout(silence);
    silence = setTimeout(() => (hasLeft.value = true), ANSWER_MS);
    (target as HTMLIFrameElement).contentWindow?.postMessage(message, '*', [port2]);
  } catch (error) {
    problem.value = storyWords.t('unreadable', {
      name,
      cause: error instanceof Error ? error.message : String(error),
    });
  }
}

onBeforeUnmount(() => clearTimeout(silence));
</script>

<template>
  <div class="story-screen" @drop="isDraggedOver = false" @pointermove="isDraggedOver = false">
    <p v-if="hasLeft" class="notice bad" role="alert">{{ t('storyHasPages', { name }) }}</p>
    <p v-else-if="problem" class="notice bad row" role="alert">
      <span class="grow">{{ problem }}</span>
      <button @click="problem = ''">{{ t('readOn') }}</button>
    </p>
    <iframe
      data-vote-story
      :class="{ passive: isDraggedOver }"
      :title="name"
      :src="STORY_FRAME_PAGE"
      sandbox="allow-scripts allow-forms allow-modals"
      allow="autoplay *"
      @load="loaded"
    ></iframe>
    <footer class="row">
      <button @click="toggleFullScreen">{{ t('fullScreen') }}</button>
      <button @click="emit('close')">{{ t(programme.shelf.value ? 'toShelf' : 'closeStory') }}</button>
    </footer>
  </div>
</template>

<style>
/* In the page's flow, so that the overlay can make room for its column by narrowing the page. */
.player:has(.story-screen) {
  position: relative;
  height: 100dvh;
}

:root:has(.story-screen) {
  --show-of-hands-corner: auto auto 8px 12px;
}

.story-screen {
  position: absolute;
  inset: 0;
  display: flex;
  flex-direction: column;
}

.story-screen iframe {
  flex: 1;
  width: 100%;
  border: 0;
  background: #fff;
  color-scheme: light;
}

.story-screen iframe.passive {
  pointer-events: none;
}

/* Over the frame, whose size must not change: a story may be in the middle of a view transition. */
.story-screen .notice {
  position: absolute;
  inset: 0 0 auto;
  margin: 0.5em;
}

.story-screen footer {
  justify-content: end;
  padding: 6px 12px;
  font-size: 14px;
}

#app .story-screen footer button {
  min-height: 36px;
  padding-block: 0;
}
</style>
