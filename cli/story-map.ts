// `story map`: the whole story, for its author. Unlike the player's map, it hides nothing.
import type { Assembly } from '../player/engine/assemble';
import { StoryError, type Story } from '../player/engine/story';
import { endingsOf } from '../player/map/endings';
import { arrange } from '../player/map/layout';
import { counted } from '../player/text/counted';
import { planStory } from './story-map-graph';
import { figureOf, svgOf } from './story-map-svg';

const ROW_GAP = 44;

export function drawStory(story: Story): string {
  const { plans, lines: links, notes } = planStory(story);
  const figures = plans.map((plan) =>
    figureOf(
      plan,
      notes.filter(({ from }) => from === plan),
    ),
  );
  const lines = links.map(({ from, to, option = -1 }) => ({
    from: plans.indexOf(from),
    to: plans.indexOf(to),
    offset: figures[plans.indexOf(from)]?.offsets[option],
  }));
  const parts = counted(story.segments.size, story.hasNames ? 'scene' : 'segment');
  const title = [story.title, `${parts}, ${counted(endingsOf(story).size, 'ending')}`]
    .filter(Boolean)
    .join(': ');
  const dashed = links.map(({ isConditional }) => isConditional);
  return svgOf(title, figures, arrange(figures, lines, ROW_GAP), dashed);
}

/** PowerShell's `>` reads a program's output in an old code page, which garbles everything but ASCII. */
const inAscii = (svg: string): string =>
  svg.replace(/\P{ASCII}/gu, (letter) => `&#${letter.codePointAt(0)};`);

/** A story with faults is drawn all the same, since the map helps to find them. Returns the exit code. */
export function printMap({ story, faults, notes }: Assembly): number {
  if (!story) throw new StoryError(faults.join('\n'));
  const svg = drawStory(story);
  console.log(process.platform === 'win32' ? inAscii(svg) : svg);
  for (const fault of faults) console.error(fault);
  if (notes.length > 0) console.error(`"story check" has ${counted(notes.length, 'note')} on this story.`);
  return faults.length > 0 ? 1 : 0;
}
