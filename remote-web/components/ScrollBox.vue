<script setup lang="ts">
// A box that scrolls when it is given less height than its content, with an arrow at each edge that hides something.
// It sets `--content-height`, so that the layout can reserve height for it without reserving more than it needs.
import { reactive, useTemplateRef } from 'vue';
import { useResize } from '../composables/use-resize';

/** Less than this is rounding or padding. */
const SLACK_PX = 2;

const port = useTemplateRef<HTMLElement>('port');
const content = useTemplateRef<HTMLElement>('content');
const measured = reactive({ above: false, below: false, height: 0 });

function measure(): void {
  if (!port.value || !content.value) return;
  const { scrollTop, scrollHeight, clientHeight } = port.value;
  measured.above = scrollTop > SLACK_PX;
  measured.below = scrollHeight - clientHeight - scrollTop > SLACK_PX;
  measured.height = content.value.offsetHeight;
}

useResize([port, content], measure);
defineExpose({
  scrolls: () => measured.above || measured.below,
  toTop: () => port.value?.scrollTo(0, 0),
});
</script>

<template>
  <div
    class="scroll-box"
    :class="{ 'more-above': measured.above, 'more-below': measured.below, empty: measured.height === 0 }"
    :style="{ '--content-height': `${measured.height}px` }"
  >
    <div
      ref="port"
      class="port"
      :tabindex="measured.above || measured.below ? 0 : undefined"
      @scroll="measure"
    >
      <div ref="content" class="content"><slot></slot></div>
    </div>
  </div>
</template>

<style>
.scroll-box,
.port,
.port > .content {
  position: relative;
  display: flex;
  flex: 1 1 auto;
  flex-direction: column;
  min-height: 0;
}

.port {
  overflow: hidden auto;
}

.port > .content {
  flex-shrink: 0;
  gap: 6px;
}

.scroll-box :focus-visible {
  outline-offset: -3px;
}

.more-above::before,
.more-below::after {
  content: '▼';
  /* Where this form is understood, screen readers skip the arrow. */
  content: '▼' / '';
  position: absolute;
  z-index: 1;
  inset: auto 0 0;
  background: linear-gradient(transparent, var(--black) 75%);
  color: var(--accent);
  font-size: 12px;
  line-height: 16px;
  text-align: center;
  pointer-events: none;
}

.more-above::before {
  inset: 0 0 auto;
  rotate: 180deg;
}
</style>
