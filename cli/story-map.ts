// `story map`: the whole story, for its author. Unlike the player's map, it hides nothing.
import type { Assembly } from '../player/engine/assemble';
import { StoryError, type Story } from '../player/engine/story';
import { endingsOf } from '../player/map/endings';
import { arrange } from '../player/map/layout';
import { linksBack } from '../player/map/loops';
import { membersOf, outlineOf, type Target, type Way } from '../player/map/outline';
import { counted } from '../player/text/counted';
import { figureOf, svgOf, type Plan } from './story-map-svg';

const ROW_GAP = 44;

interface Link extends Way {
  from: Plan;
  to: Plan;
  /** Which of its box's options it leaves by. */
  option?: number;
}

/** A box for each segment and for each group that is led to, nearest the start first. */
function graphOf(story: Story, endings: Set<string>): { plans: Plan[]; links: Link[] } {
  const boxes = new Map<string, { plan: Plan; ways: (Way & { option?: number })[] }>();
  const links: Link[] = [];
  let isReached = true;

  function boxOf(target: Target): { plan: Plan; ways: (Way & { option?: number })[] } {
    if ('group' in target)
      return {
        plan: { name: target.group, kind: story.groups.has(target.group) ? 'group' : 'missing', choices: [] },
        ways: membersOf(story, target.group),
      };
    const name = target.segment;
    if (!story.segments.has(name)) return { plan: { name, kind: 'missing', choices: [] }, ways: [] };
    const { choices, onward } = outlineOf(story, name);
    const kind = !isReached ? 'unreached' : endings.has(name) ? 'ending' : boxes.size > 0 ? 'scene' : 'start';
    const options = choices.flatMap(({ ways }) => ways).map((way, option) => ({ ...way, option }));
    return { plan: { name, kind, choices }, ways: [...options, ...onward] };
  }

  const waiting: ReturnType<typeof boxOf>[] = [];
  function planOf(target: Target): Plan {
    const key = 'group' in target ? `group ${target.group}` : `segment ${target.segment}`;
    const box = boxes.get(key) ?? boxOf(target);
    if (!boxes.has(key)) waiting.push(box);
    boxes.set(key, box);
    return box.plan;
  }

  for (const segment of [story.initialSegment, ...story.segments.keys()]) {
    planOf({ segment });
    for (let box; (box = waiting.shift());)
      for (const way of box.ways)
        if (way.target) links.push({ ...way, from: box.plan, to: planOf(way.target) });
    isReached = false;
  }
  return { plans: [...boxes.values()].map(({ plan }) => plan), links };
}

export function drawStory(story: Story): string {
  const endings = endingsOf(story);
  const { plans, links } = graphOf(story, endings);
  const back = linksBack(links);
  // One note lists all the ways back from an option, or from a box's foot.
  const onward = links.filter((link) => !back.has(link));
  const notes: Link[] = [];
  for (const link of back) {
    const note = notes.find(({ from, option }) => from === link.from && option === link.option);
    if (note) note.to.name += `, ${link.to.name}`;
    else notes.push({ ...link, to: { name: `↩ ${link.to.name}`, kind: 'note', choices: [] } });
  }

  const all = [...plans, ...notes.map(({ to }) => to)];
  const figures = all.map(figureOf);
  const drawn = [...onward, ...notes];
  const lines = drawn.map(({ from, to, option = -1 }) => ({
    from: all.indexOf(from),
    to: all.indexOf(to),
    offset: figures[all.indexOf(from)]?.offsets[option],
    weight: to.kind === 'note' ? 4 : 1,
  }));
  const caption = `${counted(story.segments.size, 'segment')}, ${counted(endings.size, 'ending')}`;
  const dashed = drawn.map(({ isConditional }) => isConditional);
  return svgOf(
    [story.title, caption].filter(Boolean).join(': '),
    figures,
    arrange(figures, lines, ROW_GAP),
    dashed,
  );
}

/** A story with faults is drawn all the same, since the map helps to find them. Returns the exit code. */
export function printMap({ story, faults }: Assembly): number {
  if (!story) throw new StoryError(faults.join('\n'));
  console.log(drawStory(story));
  for (const fault of faults) console.error(fault);
  return faults.length > 0 ? 1 : 0;
}
