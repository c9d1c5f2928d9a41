// `story map`: the whole story, for its author. Unlike the player's map, it hides nothing.
import type { Assembly } from '../../stories/engine/assemble';
import { MAX_SEGMENTS, StoryError, TOO_MANY_SEGMENTS, type Story } from '../../stories/engine/story';
import { endingsOf } from '../../stories/map/endings';
import { arrange } from '../../stories/map/layout';
import { counted } from '../../stories/text/counted';
import { linksByBox, planStory, type Plan } from './map-graph';
import { figureOf, svgOf, type Sheet } from './map-svg';

const ROW_GAP = 44;

export function drawStory(story: Story): string {
  if (story.segments.size > MAX_SEGMENTS) throw new StoryError(TOO_MANY_SEGMENTS);
  const { sheets, lines, notes } = planStory(story);
  const [linesOf, notesOf] = [linksByBox(lines), linksByBox(notes)];

  function drawSheet(plans: Plan[]): Sheet {
    const figures = plans.map((plan) => figureOf(plan, notesOf.get(plan) ?? []));
    const links = plans.flatMap((plan) => linesOf.get(plan) ?? []);
    const placed = links.map(({ from, to, option = -1 }) => ({
      from: plans.indexOf(from),
      to: plans.indexOf(to),
      offset: figures[plans.indexOf(from)]?.offsets[option],
    }));
    const dashed = links.map(({ isConditional }) => isConditional);
    return { figures, dashed, ...arrange(figures, placed, ROW_GAP) };
  }

  const parts = counted(story.segments.size, story.hasNames ? 'scene' : 'segment');
  const title = [story.title, `${parts}, ${counted(endingsOf(story).size, 'ending')}`]
    .filter(Boolean)
    .join(': ');
  return svgOf(title, sheets.map(drawSheet));
}

/** PowerShell's `>` reads a program's output in an old code page, which garbles everything but ASCII. */
const inAscii = (svg: string): string =>
  svg.replace(/\P{ASCII}/gu, (letter) => `&#${letter.codePointAt(0)};`);

/** A story with faults is drawn all the same, since the map helps to find them. Returns the exit code. */
export function printMap({ story, faults, warnings = [], notes }: Assembly): number {
  if (!story?.segments.size) throw new StoryError(faults.join('\n'));
  const svg = drawStory(story);
  console.log(process.platform === 'win32' ? inAscii(svg) : svg);
  for (const fault of [...faults, ...warnings]) console.error(fault);
  if (notes.length > 0) console.error(`"story check" has ${counted(notes.length, 'note')} on this story.`);
  return faults.length > 0 ? 1 : 0;
}
