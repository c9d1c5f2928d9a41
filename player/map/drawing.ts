import { computed, ref, shallowRef, type Ref } from 'vue';
import type { Chart, Link, Seen } from './chart';
import type { Drawing, Line } from '../../stories/map/layout';
import { linksBack } from '../../stories/map/loops';

const ROW_GAP_EM = 1.5;
/** Keeps the path just taken straighter than the others. */
const PATH_WEIGHT = 4;

interface Sheet {
  /** The links that lead back up, each of which ends at a note. */
  notes: Readonly<Ref<Link[]>>;
  drawing: Readonly<Ref<Drawing | undefined>>;
  lines: Readonly<Ref<{ seen: Seen; path?: string }[]>>;
  hasFailed: Readonly<Ref<boolean>>;
  elements(): HTMLElement[];
  draw(): Promise<void>;
}

/** Measures a chart's cards and notes, which stand in `sheet` in that order, and has them laid out. */
export function useDrawing(chart: () => Chart, sheet: Readonly<Ref<HTMLElement | null>>): Sheet {
  const notes = computed(() => [...linksBack(chart().links)]);
  const drawing = shallowRef<Drawing>();
  const hasFailed = ref(false);
  const elements = (): HTMLElement[] => [
    ...(sheet.value?.querySelectorAll<HTMLElement>('.card, .note') ?? []),
  ];

  function linesAmong(boxes: HTMLElement[]): Line[] {
    const { cards, links } = chart();
    return links.map((link) => {
      const from = cards.indexOf(link.from);
      const branches = boxes[from]?.querySelectorAll<HTMLElement>('.branch');
      const start = link.branch && branches?.[link.from.branches.indexOf(link.branch)];
      const isNote = notes.value.includes(link);
      return {
        from,
        to: isNote ? cards.length + notes.value.indexOf(link) : cards.indexOf(link.to),
        offset: start && start.offsetLeft + start.offsetWidth / 2,
        weight: link.seen === 'now' && !isNote ? PATH_WEIGHT : 1,
      };
    });
  }

  async function draw(): Promise<void> {
    if (hasFailed.value) return;
    try {
      const { arrange } = await import(/* webpackChunkName: "layout" */ '../../stories/map/layout');
      if (!sheet.value) return;
      const boxes = elements();
      const sizes = boxes.map(({ offsetWidth, offsetHeight }) => ({
        width: offsetWidth,
        height: offsetHeight,
      }));
      const gap = ROW_GAP_EM * parseFloat(getComputedStyle(sheet.value).fontSize);
      drawing.value = arrange(sizes, linesAmong(boxes), gap);
    } catch {
      drawing.value = undefined;
      hasFailed.value = true;
    }
  }

  /** Those of the path just taken come last, and so lie on top. */
  const lines = computed(() =>
    chart()
      .links.map(({ seen }, index) => ({ seen, path: drawing.value?.paths[index] }))
      .sort((a, b) => Number(a.seen === 'now') - Number(b.seen === 'now')),
  );
  return { notes, drawing, lines, hasFailed, elements, draw };
}
