import { MAX_OPTIONS } from '../limits';
import type { Recap, Result, Standing } from '../protocol/down';
import { shortLabels } from '../text/short-labels';
import { tidy } from '../text/tidy';
import { underPresentName } from './names';
import { type Room, everyoneAt } from './room';
import { showingOnScreen } from './showing/life';
import type { FiledResult, Guest, Showing } from './stored';

const PATH_KEPT = 80;
export const SHORT_LIST = 8;
const NAMES_KEPT = 3;

/** A result cut to what a small screen shows: short text and at most `most` shares, the winner and the heaviest. */
export function brief<Kind extends Result>(result: Kind, most: number): Kind {
  const rank = ({ pick, weight, first }: Result['split'][number]): number =>
    pick === result.winner ? 1e9 : Math.max(weight, first?.weight ?? 0);
  const kept = [...result.split].sort((a, b) => rank(b) - rank(a)).slice(0, most);
  const split = result.split.filter((share) => kept.includes(share));
  const labels = shortLabels(
    split.map(({ label }) => label),
    60,
  );
  return {
    ...result,
    question: tidy(result.question, 80),
    split: split.map((share, index) => ({ ...share, label: labels[index] ?? '' })),
  };
}

/** A result as the recap shows it. A long list of options is shortened, but only by options that got no votes. */
export function pathEntry<Kind extends Result>(result: Kind): Kind {
  const chosen = result.split.filter(
    ({ pick, votes, first }) => votes > 0 || first?.votes || pick === result.winner,
  ).length;
  return brief(result, Math.min(Math.max(chosen, SHORT_LIST), MAX_OPTIONS));
}

/** The gap between the two heaviest options as a share of all the weight; Infinity without a contest. */
function margin({ split }: Result): number {
  const weights = split.map((share) => share.weight).sort((a, b) => b - a);
  const [first = 0, second = 0] = weights;
  return second === 0 ? Infinity : (first - second) / weights.reduce((sum, weight) => sum + weight);
}

export function closerOf<Kind extends Result>(closest: Kind | null, result: Kind): Kind | null {
  return margin(result) < (closest ? margin(closest) : Infinity) ? result : closest;
}

export function addToPath(room: Room, result: FiledResult): void {
  const entry = pathEntry(result);
  room.path = [...room.path, entry].slice(-PATH_KEPT);
  for (const owner of [room, showingOnScreen(room) ?? []].flat()) {
    owner.rounds += 1;
    owner.closest = closerOf(owner.closest, entry);
  }
}

/** Who most and least often got their way, by share of the rounds they voted in. Nobody is least if all are equal. */
export function extremes(guests: Standing[]): Pick<Recap, 'most' | 'least'> {
  const rate = ({ won, voted }: Standing): number => won / voted;
  // One lucky ballot from a latecomer should not outrank a whole evening.
  const enough = Math.max(1, Math.max(...guests.map((guest) => guest.voted)) / 3);
  const voters = guests
    .filter((guest) => guest.voted >= enough)
    .map(({ name, colour, won, voted }) => ({ name, colour, won, voted }));
  const best = Math.max(...voters.map(rate));
  const worst = Math.min(...voters.map(rate));
  const at = (value: number): Standing[] =>
    voters.filter((guest) => rate(guest) === value).slice(0, NAMES_KEPT);
  return { most: at(best), least: worst < best ? at(worst) : [] };
}

function standingIn({ number }: Showing, { name, colour, inShowing }: Guest): Standing {
  const { won, voted } = inShowing?.number === number ? inShowing : { won: 0, voted: 0 };
  return { name, colour, won, voted };
}

/** At an ending, the recap of that showing. At any other time, the whole party's. */
export function recapOf(room: Room): Recap | null {
  const showing = !room.ended && room.page?.state === 'ended' ? room.showing : undefined;
  const { rounds, closest } = showing ?? room;
  if (rounds === 0) return null;
  const shown = (entry: FiledResult): FiledResult => ({ ...underPresentName(room, entry), byId: undefined });
  const guests = room.settings.hideRankings ? [] : everyoneAt(room).filter((guest) => !guest.removed);
  return {
    rounds,
    ending: showing && room.page?.ending,
    path: room.path.filter((entry) => !showing || entry.showing === showing.number).map(shown),
    closest: closest && shown(closest),
    ...extremes(showing ? guests.map((guest) => standingIn(showing, guest)) : guests),
  };
}
