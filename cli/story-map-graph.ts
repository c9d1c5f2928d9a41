// The boxes and links of the author's map.
import type { Story } from '../player/engine/story';
import { endingsOf, firstCutOf } from '../player/map/endings';
import { linksBack } from '../player/map/loops';
import { membersOf, outlineOf, type Outline, type Target, type Way } from '../player/map/outline';

export interface Plan {
  /** Several, where segments share a box. */
  names: string[];
  kind: 'start' | 'scene' | 'ending' | 'group' | 'missing' | 'unreached';
  choices: Outline['choices'];
}

export interface Link {
  from: Plan;
  to: Plan;
  /** As the story spells its target. */
  name: string;
  /** Which of its box's options it leaves by. */
  option?: number;
  isConditional: boolean;
}

interface Box {
  plan: Plan;
  ways: (Way & Pick<Link, 'option'>)[];
}

/** In a story with more boxes than this, lines between distant boxes would be too many to follow. */
const MOST_BOXES_FULLY_LINKED = 60;
const NEAR_STEPS = 2;

const nameOf = (target: Target): string => ('group' in target ? target.group : target.segment);

/** A box for each segment and for each group that is led to, and their links, nearest the start first. */
function graphOf(story: Story): { plans: Plan[]; links: Link[] } {
  const endings = endingsOf(story);
  const boxes = new Map<string, Box>();
  const waiting: Box[] = [];
  const links: Link[] = [];
  let isReached = true;

  function boxOf(target: Target): Box {
    const name = nameOf(target);
    if (!('group' in target ? story.groups : story.segments).has(name))
      return { plan: { names: [name], kind: 'missing', choices: [] }, ways: [] };
    if ('group' in target)
      return { plan: { names: [name], kind: 'group', choices: [] }, ways: membersOf(story, name) };
    const { choices, onward } = outlineOf(story, name);
    const role =
      name === story.initialSegment ? 'start' : endings.has(firstCutOf(story, name)) ? 'ending' : 'scene';
    const options = choices.flatMap(({ ways }) => ways).map((way, option) => ({ ...way, option }));
    return {
      plan: { names: [name], kind: isReached ? role : 'unreached', choices },
      ways: [...options, ...onward],
    };
  }

  /** Segments that hold the very same choice share a box, unless their author named them. */
  function planOf(target: Target): Plan {
    const key = JSON.stringify(target);
    const known = boxes.get(key);
    if (known) return known.plan;
    const own = boxOf(target);
    const { names, kind, choices } = own.plan;
    const shape = story.hasNames || choices.length === 0 ? key : JSON.stringify([kind, choices, own.ways]);
    const twin = boxes.get(shape);
    if (twin) twin.plan.names.push(...names);
    else waiting.push(own);
    boxes.set(key, twin ?? own).set(shape, twin ?? own);
    return (twin ?? own).plan;
  }

  for (const segment of [story.initialSegment, ...story.segments.keys()]) {
    planOf({ segment });
    for (let box; (box = waiting.shift());) {
      const own: Link[] = [];
      for (const { target, option, isConditional } of box.ways) {
        if (!target) continue;
        const to = planOf(target);
        const same = own.find((link) => link.to === to && link.option === option);
        if (same) same.isConditional &&= isConditional;
        else own.push({ from: box.plan, to, name: nameOf(target), option, isConditional });
      }
      links.push(...own);
    }
    isReached = false;
  }
  return { plans: [...new Set(boxes.values())].map(({ plan }) => plan), links };
}

/**
 * The box by which the story most plainly comes to each other box. A conditional link counts for less the more of
 * them its box has, so that a menu of places to resume at does not become the trunk.
 */
function parentsOf(plans: Plan[], links: Link[]): Map<Plan, Plan | undefined> {
  const parents = new Map<Plan, Plan | undefined>();
  for (const root of plans) {
    const waiting: { plan: Plan; parent?: Plan; doubt: number }[] = [{ plan: root, doubt: 0 }];
    for (let next; (next = waiting.sort((a, b) => a.doubt - b.doubt).shift());) {
      const { plan, parent, doubt } = next;
      if (parents.has(plan)) continue;
      parents.set(plan, parent);
      const own = links.filter(({ from }) => from === plan);
      for (const { to, isConditional } of own)
        waiting.push({ plan: to, parent: plan, doubt: doubt + (isConditional ? own.length ** 2 : 0) });
    }
  }
  return parents;
}

/** The links that neither follow those plainest ways nor join two of them that have only just parted. */
function linksAcross(plans: Plan[], links: Link[]): Set<Link> {
  const parents = parentsOf(plans, links);
  const areNear = (a: Plan | undefined, b: Plan | undefined, steps: number): boolean =>
    !!a && !!b && (a === b || (steps > 0 && areNear(parents.get(a), parents.get(b), steps - 1)));
  return new Set(links.filter(({ from, to }) => !areNear(from, parents.get(to), NEAR_STEPS)));
}

/** A link is either drawn as a line, or written as a note in the box that it leaves. */
export function planStory(story: Story): { plans: Plan[]; lines: Link[]; notes: Link[] } {
  const { plans, links } = graphOf(story);
  const noted = plans.length > MOST_BOXES_FULLY_LINKED ? linksAcross(plans, links) : linksBack(links);
  return { plans, lines: links.filter((link) => !noted.has(link)), notes: [...noted] };
}
