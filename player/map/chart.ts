// What viewers have seen of a story, as cards and the links between them. Nothing else gets into a chart.
import { t as mapText } from '../../ui/words/map';
import { t } from '../../ui/words/player';
import { answer, offerAt, type Answer, type Offer, type Place } from '../../stories/engine/play';
import type { Option, Story } from '../../stories/engine/story';
import { isAtChoice, placeOf, type Answered, type Save } from '../storage/saves';
import type { Trail } from '../storage/trails';
import { endingBetween, endingsOf } from '../../stories/map/endings';
import { legBetween, type Leg } from './retrace';

/** In the play-through that has just ended, or only in an earlier one. */
export type Seen = 'now' | 'before';

export interface Branch {
  label: string;
  /** It stays 'never' until this branch has been followed to the next choice or to an ending. */
  seen: Seen | 'never';
  /** False where it changes nothing, or only rolls the credits. It orders a vote, and is never shown. */
  matters: boolean;
}

export interface Card {
  kind: 'choice' | 'ending';
  /** A choice's question, which may be empty, or an ending's name. */
  title: string;
  seen: Seen;
  branches: Branch[];
  /** Plays on from a choice, as it stood on the latest visit. */
  save?: Save;
  /** The branches that were on offer at that visit. Other visits may have had others. */
  offered?: Branch[];
}

export interface Link {
  from: Card;
  branch?: Branch;
  to: Card;
  seen: Seen;
}

export interface Chart {
  /** In the order in which they were found, as the links are. */
  cards: Card[];
  links: Link[];
  /** The cards of the play-through that has just ended, in its order. */
  path: Card[];
  endings: { found: number; total: number };
  /** The name of the ending that this play-through came to, if its author gave it one. */
  ending?: string;
}

export const nameOf = ({ title, branches }: Pick<Card, 'title' | 'branches'>): string =>
  title || branches.map(({ label }) => label).join(' / ');

/** A film may hold one choice in many segments. It is known by its words and by where its options lead. */
function identityOf(story: Story, { choice }: Offer, { segment, moment }: Place): string {
  if (story.hasNames) return JSON.stringify([segment, moment]);
  const ways = choice.options.map(({ base }) => [
    base.label,
    base.segment ?? base.group ?? [segment, moment],
  ]);
  return JSON.stringify([choice.question, choice.code ?? ways, choice.timeoutSegment]);
}

/** One answer to a choice. Its key stays the same when other options are hidden, and sorts in the story's order. */
type Way = Omit<Branch, 'seen'> & { key: number };

function waysOf(story: Story, { choice, options }: Offer): Way[] {
  if (choice.code)
    return [mapText('rightCode'), mapText('wrongCode')].map((label, key) => ({
      key,
      label,
      matters: key === 0,
    }));
  const all = choice.options.flatMap(({ base, overrides }) => [
    base,
    ...overrides.map(({ option }) => option),
  ]);
  const matters = ({ segment, group, writes }: Option): boolean =>
    segment === undefined ? group !== undefined || writes.length > 0 : !story.segments.get(segment)?.credits;
  return options.map((option, index) => ({
    key: all.indexOf(option),
    label: option.label || t('option', { number: index + 1 }),
    matters: matters(option),
  }));
}

function wayTaken(story: Story, place: Place, offer: Offer, given: Answer): Way | undefined {
  const { choice, options, defaultOption } = offer;
  if (given === null && choice.timeoutSegment)
    return { key: Number.MAX_SAFE_INTEGER, label: mapText('noAnswer'), matters: true };
  const ways = waysOf(story, offer);
  if (choice.code) return ways[answer(story, place, given).target === choice.code.success ? 0 : 1];
  return ways[given === null ? options.findIndex((each) => each === defaultOption) : Number(given)];
}

/** Builds a chart by following trails, oldest first. */
class Surveyor {
  readonly cards = new Map<string, Card>();
  readonly links: Link[] = [];
  path: Card[] = [];
  private readonly branches = new Map<Card, Map<number, Branch>>();
  private seen: Seen = 'before';
  /** The card last left, and by which branch. */
  private from: { card: Card; branch?: Branch } | undefined;

  constructor(private readonly story: Story) {}

  follow({ history, place, arrived }: Trail, seen: Seen): void {
    Object.assign(this, { seen, from: undefined, path: [] });
    const steps = history.filter((step) => isAtChoice(this.story, step));
    const isChoosing = isAtChoice(this.story, place);
    [...steps, place].forEach((to, index) => {
      const isLast = index === steps.length;
      const leg = legBetween(this.story, steps[index - 1], to);
      if (!leg) this.from = undefined;
      else this.travel(steps[index - 1], leg, isLast && arrived && !isChoosing);
      if (!isLast || (arrived && isChoosing)) this.meetChoice(to, steps.slice(0, index));
    });
  }

  private travel(step: Answered | undefined, { places, given }: Leg, isEnd: boolean): void {
    const { story, from } = this;
    const offer = step && offerAt(story, step);
    if (
      from &&
      offer &&
      given !== undefined &&
      from.card === this.cards.get(identityOf(story, offer, step))
    ) {
      const taken = wayTaken(story, step, offer, given);
      from.branch ??= taken && this.branchOf(from.card, taken);
    }
    const endScreen = places.findIndex((each) => each.endScreenMs !== undefined && !offerAt(story, each));
    const entered = places.slice(0, isEnd && endScreen >= 0 ? endScreen + 1 : undefined);
    const route = [...(step ? [] : [undefined]), ...entered.map(({ segment }) => segment)];
    route.forEach((segment, index) => {
      if (isEnd || index < route.length - 1) this.meetEnding(endingBetween(story, segment, route[index + 1]));
    });
    if (isEnd && this.from?.branch) this.from.branch.seen = this.seen;
  }

  private meetEnding(segment: string | undefined): void {
    if (segment === undefined) return;
    const number = [...this.cards.values()].filter(({ kind }) => kind === 'ending').length + 1;
    this.arrive(`ending ${segment}`, 'ending', this.story.hasNames ? segment : mapText('ending', { number }));
  }

  /** Adds a choice's card. A choice with a single option gets none. */
  private meetChoice(place: Answered, history: Answered[]): void {
    const offer = offerAt(this.story, place);
    if (!offer || waysOf(this.story, offer).length + Number(!!offer.choice.timeoutSegment) < 2) return;
    const title = offer.choice.question || (this.story.hasNames ? place.segment : '');
    const card = this.arrive(identityOf(this.story, offer, place), 'choice', title);
    card.save = { place: placeOf(place), history, positionMs: Infinity };
    card.offered = waysOf(this.story, offer).map((way) => this.branchOf(card, way));
  }

  private arrive(identity: string, kind: Card['kind'], title: string): Card {
    const { from, seen } = this;
    const to = this.cards.get(identity) ?? { kind, title, seen, branches: [] };
    this.cards.set(identity, Object.assign(to, { seen }));
    if (from) {
      const { card, branch } = from;
      const link = this.links.find((each) => each.from === card && each.branch === branch && each.to === to);
      if (link) link.seen = seen;
      else this.links.push({ from: card, branch, to, seen });
      if (branch) branch.seen = seen;
    }
    this.path.push(to);
    this.from = { card: to };
    return to;
  }

  private branchOf(card: Card, { key, ...way }: Way): Branch {
    const known = this.branches.get(card) ?? new Map<number, Branch>();
    const branch = known.get(key) ?? { ...way, seen: 'never' };
    this.branches.set(card, known.set(key, branch));
    card.branches = [...known].sort(([a], [b]) => a - b).map(([, each]) => each);
    return branch;
  }
}

export function chartOf(story: Story, earlier: Trail[], latest: Trail): Chart {
  const surveyor = new Surveyor(story);
  for (const trail of earlier) surveyor.follow(trail, 'before');
  surveyor.follow(latest, 'now');
  const { cards, links, path } = surveyor;
  const found = [...cards.values()].filter(({ kind }) => kind === 'ending').length;
  const missing = [...endingsOf(story)].filter((segment) => !cards.has(`ending ${segment}`)).length;
  const title = path.findLast(({ kind }) => kind === 'ending')?.title;
  const ending = [...story.segments.values()].some((each) => each.ending === title) ? title : undefined;
  return { cards: [...cards.values()], links, path, endings: { found, total: found + missing }, ending };
}
