<script setup lang="ts">
import { computed, nextTick, onMounted, onScopeDispose, ref, useTemplateRef, watch } from 'vue';
import { tidy } from '../../shared/text/tidy';
import { t } from '../../ui/words/map';
import { useKeys } from '../components/common/keys';
import { boxTowards, bringToMiddle, clearArea, isArrow, useDragging } from './camera';
import { nameOf, type Card, type Chart } from './chart';
import type { Destination } from './destinations';
import { useDrawing } from './drawing';
import type { Box } from '../../stories/map/layout';
import './map.css';
import MapCard from './MapCard.vue';
import MiniMap from './MiniMap.vue';
import { useTour } from './tour';

/** A map that would have to shrink further than this to fit is scrolled instead. */
const LEAST_SCALE = 0.85;
const MOST_SCALE = 1.25;

const { chart, offered, spotlight } = defineProps<{
  chart: Chart;
  /** While the room votes: the cards that it may pick. */
  offered?: Destination[];
  spotlight?: Card;
}>();
const emit = defineEmits<{ pick: [Card]; leave: [] }>();

const viewport = useTemplateRef('viewport');
const sheet = useTemplateRef('sheet');
const { notes, drawing, lines, hasFailed, elements, draw } = useDrawing(() => chart, sheet);
const dragging = useDragging(viewport);

const endOfPath = (): number =>
  Math.max(
    0,
    chart.cards.findIndex((card) => card === chart.path.at(-1)),
  );
/** The card in the middle of the view, which is also the one that Tab stops at. */
const current = ref(endOfPath());
const showsWhole = ref(false);
const fittingScale = ref(1);
const isLarge = computed(() => fittingScale.value < LEAST_SCALE);
const scale = computed(() => (isLarge.value && !showsWhole.value ? 1 : fittingScale.value));

function placeOf(index: number): Record<string, string> | undefined {
  const box = drawing.value?.boxes[index];
  return box && { position: 'absolute', left: `${box.x}px`, top: `${box.y}px` };
}

function centre(glides = false): void {
  const card = elements()[current.value];
  if (card && viewport.value) bringToMiddle(viewport.value, card, glides);
}

async function redraw(): Promise<void> {
  await draw();
  if (!drawing.value || !viewport.value) return;
  const { width, height } = clearArea(viewport.value);
  fittingScale.value = Math.min(MOST_SCALE, width / drawing.value.width, height / drawing.value.height);
  await nextTick();
  centre();
  noteView();
}

const observer = new ResizeObserver(() => void redraw());
onMounted(() => viewport.value && observer.observe(viewport.value, { box: 'border-box' }));
onScopeDispose(() => observer.disconnect());
watch(
  () => chart,
  () => {
    current.value = endOfPath();
    void redraw();
  },
  { flush: 'post' },
);
watch(scale, () => centre(), { flush: 'post' });

function moveTo(card: Card | undefined): void {
  if (!card) return;
  current.value = chart.cards.indexOf(card);
  centre(true);
}

/** The part of the drawing that is in the clear area. */
const inView = ref<Box>();
function noteView(): void {
  if (!viewport.value || !sheet.value) return;
  const [area, origin] = [clearArea(viewport.value), sheet.value.getBoundingClientRect()];
  inView.value = { ...area, x: area.x - origin.x, y: area.y - origin.y };
}

useTour(() => {
  if (!isLarge.value) return undefined;
  if (offered) return { stops: offered.map(({ card }) => card), waitMs: 0, stepMs: 3500, repeats: true };
  const stops = [...new Set(chart.path), ...chart.path.slice(-1)];
  return { stops, waitMs: 8000, stepMs: 1500, repeats: false };
}, moveTo);

watch(
  () => spotlight,
  (card) => {
    showsWhole.value = false;
    moveTo(card);
  },
);

function press(card: Card, index: number): void {
  current.value = index;
  if (showsWhole.value && isLarge.value) showsWhole.value = false;
  else emit('pick', card);
}

useKeys((key) => {
  if (offered || !drawing.value) return undefined;
  const isInside = sheet.value?.contains(document.activeElement);
  if (key === 'Escape' && isInside) return () => emit('leave');
  if (key === 'z' && isLarge.value) return () => (showsWhole.value = !showsWhole.value);
  if (!isArrow(key)) return undefined;
  const boxes = drawing.value.boxes.slice(0, chart.cards.length);
  const next = isInside ? boxTowards(boxes, current.value, key) : current.value;
  if (next < 0) return () => key === 'ArrowUp' && emit('leave');
  return () => {
    elements()[next]?.focus({ preventScroll: true });
    moveTo(chart.cards[next]);
  };
});

const letterOf = (card: Card): string | undefined => offered?.find((each) => each.card === card)?.letter;
</script>

<template>
  <section class="map-area" :aria-label="t('map')">
    <div
      ref="viewport"
      class="viewport"
      :class="{ large: isLarge && !showsWhole }"
      @pointerdown="dragging.pointerdown"
      @pointermove="dragging.pointermove"
      @click.capture="dragging.clickCapture"
      @scroll="noteView"
    >
      <div
        class="extent"
        :style="drawing && { width: `${drawing.width * scale}px`, height: `${drawing.height * scale}px` }"
      >
        <div ref="sheet" class="sheet" :class="{ drawn: drawing, listed: hasFailed }" :style="{ scale }">
          <svg v-if="drawing" aria-hidden="true">
            <path v-for="({ path, seen }, index) in lines" :key="index" :d="path" :class="seen" />
          </svg>
          <MapCard
            v-for="(card, index) in chart.cards"
            :key="index"
            :card="card"
            :letter="letterOf(card)"
            :class="{ lit: index === current && letterOf(card) }"
            :style="placeOf(index)"
            :tabindex="index === current || hasFailed ? 0 : -1"
            :aria-disabled="offered && card.save && !letterOf(card)"
            @click="press(card, index)"
          />
          <span
            v-for="({ to, seen }, index) in hasFailed ? [] : notes"
            :key="index"
            class="note"
            :class="seen"
            :style="placeOf(chart.cards.length + index)"
            aria-hidden="true"
          >
            ↩&#xfe0e; <bdi>{{ tidy(nameOf(to), 28) }}</bdi>
          </span>
        </div>
      </div>
    </div>
    <MiniMap
      v-if="drawing && inView && isLarge && !showsWhole"
      :cards="chart.cards"
      :drawing="drawing"
      :in-view="inView"
      @click="showsWhole = true"
    />
    <div class="row key">
      <p v-if="hasFailed" role="status">{{ t('noLayout') }}</p>
      <span v-for="seen in ['now', 'before', 'never'] as const" :key="seen" class="branch" :class="seen">
        {{ t(seen) }}
      </span>
      <span class="grow"></span>
      <button
        v-if="isLarge"
        :class="{ primary: showsWhole }"
        :aria-pressed="showsWhole"
        aria-keyshortcuts="Z"
        @click="showsWhole = !showsWhole"
      >
        {{ t('wholeMap') }}
      </button>
      <slot />
    </div>
  </section>
</template>

<style scoped>
.map-area {
  position: relative;
  display: grid;
  grid-template: minmax(12em, 1fr) auto / minmax(0, 1fr);
  min-height: 0;
}

/* The map extends under the party's panel. The padding lets any part be scrolled out from under it. */
.viewport {
  display: grid;
  padding: 0.9em var(--panel-side) 0.9em 1.5em;
  overscroll-behavior-x: none;
  overflow: auto;
  scrollbar-width: none;
  user-select: none;
}

.viewport.large {
  cursor: grab;
  mask:
    linear-gradient(transparent, #000 0.9em, #000 calc(100% - 0.9em), transparent) intersect,
    linear-gradient(90deg, transparent, #000 1.5em);
}

/* Room for the small map. */
@media (min-width: 900px) {
  .viewport.large {
    margin-left: calc(var(--margin) + 6.2em);
  }
}

.extent {
  margin: auto;
}

.sheet {
  position: relative;
  display: flex;
  flex-wrap: wrap;
  align-items: start;
  gap: 0.6em;
  font-size: 1.1em;
  transform-origin: 0 0;
}

.sheet.drawn {
  height: 0;
}

.sheet:not(.drawn, .listed) {
  visibility: hidden;
}

.sheet > svg {
  position: absolute;
  width: 1px;
  height: 1px;
  overflow: visible;
  fill: none;
  stroke: #767684;
  stroke-width: 0.1em;
}

path.now {
  stroke: var(--accent);
  stroke-width: 0.2em;
}

.note {
  flex: none;
  padding-inline: 0.3em;
  color: var(--muted);
  font-size: 0.9em;
  white-space: nowrap;
}

.note.now {
  color: var(--accent);
}

.lit {
  outline: 0.15em solid var(--text);
}

.key {
  padding: 0.3em var(--panel-side) 0.7em var(--margin);
  font-size: 0.9em;
}

/* The warning about forgetting the map takes the whole line, so that the map keeps its size. */
.key:has(.problem) > :deep(:is(.branch, .another)) {
  display: none;
}
</style>
