// The boxes and links of the author's map.
import type { Story } from '../../stories/engine/story';
import { addTo } from '../../stories/lists';
import { endingIdOf, endingsOf } from '../../stories/map/endings';
import { linksBack } from '../../stories/map/loops';
import { membersOf, outlineOf, type Outline, type Target, type Way } from '../../stories/map/outline';

export interface Plan {
  /** Several, where segments share a box. */
  names: string[];
  kind: 'start' | 'scene' | 'ending' | 'group' | 'missing' | 'unreached';
  /** The name that its author gave an ending. */
  ending?: string;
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
/** A layout's time grows faster than its boxes do, so a larger story is cut into sheets. */
const MOST_BOXES_ON_ONE_SHEET = 500;
const BOXES_A_SHEET = 60;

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
      name === story.initialSegment ? 'start' : endings.has(endingIdOf(story, name)) ? 'ending' : 'scene';
    const options = choices.flatMap(({ ways }) => ways).map((way, option) => ({ ...way, option }));
    return {
      plan: {
        names: [name],
        kind: isReached ? role : 'unreached',
        ending: story.segments.get(name)?.ending,
        choices,
      },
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
      const onward = new Map<Plan, Link>();
      for (const { target, option, isConditional } of box.ways) {
        if (!target) continue;
        const to = planOf(target);
        // An option has one target, so only the ways onward can repeat.
        const same = option === undefined && onward.get(to);
        if (same) {
          same.isConditional &&= isConditional;
          continue;
        }
        const link = { from: box.plan, to, name: nameOf(target), option, isConditional };
        links.push(link);
        if (option === undefined) onward.set(to, link);
      }
    }
    isReached = false;
  }
  return { plans: [...new Set(boxes.values())].map(({ plan }) => plan), links };
}

export function linksByBox(links: Link[]): Map<Plan, Link[]> {
  const byBox = new Map<Plan, Link[]>();
  for (const link of links) addTo(byBox, link.from, link);
  return byBox;
}

type Parents = Map<Plan, Plan | undefined>;

/**
 * Gives each box its parent on the cheapest path from the start. A plain link is free. A conditional one costs more
 * the more links its box has, so that a menu of places to resume at does not become everything's parent.
 */
function parentsOf(plans: Plan[], links: Link[]): Parents {
  const parents: Parents = new Map();
  const byBox = linksByBox(links);
  for (const root of plans) {
    const byDoubt = new Map<number, [Plan, Plan | undefined][]>([[0, [[root, undefined]]]]);
    while (byDoubt.size > 0) {
      const doubt = Math.min(...byDoubt.keys());
      for (const [plan, parent] of byDoubt.get(doubt) ?? []) {
        if (parents.has(plan)) continue;
        parents.set(plan, parent);
        const own = byBox.get(plan) ?? [];
        for (const { to, isConditional } of own) {
          const next = doubt + (isConditional ? own.length ** 2 : 0);
          addTo(byDoubt, next, [to, plan]);
        }
      }
      byDoubt.delete(doubt);
    }
  }
  return parents;
}

/** The links between distant branches: those whose two ends have no common ancestor within a few steps. */
function linksAcross(links: Link[], parents: Parents): Set<Link> {
  const areNear = (a: Plan | undefined, b: Plan | undefined, steps: number): boolean =>
    !!a && !!b && (a === b || (steps > 0 && areNear(parents.get(a), parents.get(b), steps - 1)));
  return new Set(links.filter(({ from, to }) => !areNear(from, parents.get(to), NEAR_STEPS)));
}

/** Each branch is followed to its end before the next begins, so that it stays on one sheet where it can. */
function sheetsOf(plans: Plan[], parents: Parents): Plan[][] {
  if (plans.length <= MOST_BOXES_ON_ONE_SHEET) return [plans];
  const children = new Map<Plan | undefined, Plan[]>();
  for (const [plan, parent] of parents) addTo(children, parent, plan);
  const sheets: Plan[][] = [];
  const waiting = children.get(undefined)?.toReversed() ?? [];
  for (let plan, count = 0; (plan = waiting.pop()); count++) {
    if (count % BOXES_A_SHEET === 0) sheets.push([]);
    sheets.at(-1)?.push(plan);
    for (const child of children.get(plan)?.toReversed() ?? []) waiting.push(child);
  }
  return sheets;
}

/** Sheets are laid out one by one. A link is either a line within a sheet, or a note in the box that it leaves. */
export function planStory(story: Story): { sheets: Plan[][]; lines: Link[]; notes: Link[] } {
  const { plans, links } = graphOf(story);
  const parents = parentsOf(plans, links);
  const noted = plans.length > MOST_BOXES_FULLY_LINKED ? linksAcross(links, parents) : linksBack(links);
  const sheets = sheetsOf(plans, parents);
  const sheetOf = new Map(sheets.flatMap((sheet) => sheet.map((plan) => [plan, sheet])));
  for (const link of links) if (sheetOf.get(link.from) !== sheetOf.get(link.to)) noted.add(link);
  return { sheets, lines: links.filter((link) => !noted.has(link)), notes: [...noted] };
}
