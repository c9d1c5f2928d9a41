// Reads a round's ballots, the guests' and the audience's, as weighted votes. Nothing here changes a round.
import { MAX_OPTIONS } from '../../limits';
import type { Result, Share } from '../../protocol/down';
import type { Option } from '../../protocol/parts';
import { type Random, drawOne } from '../../world';
import { type Decision, type Vote, tally, weightOf } from '../decide';
import type { Room, Round } from '../room';

/** The id of the audience, where it counts as one guest. Real ids are hashes, so none will equal it. */
export const AUDIENCE_ID = 'the-audience';

type Standing = NonNullable<Room['audienceStanding']>;

export const audienceStanding = (room: Room): Standing => (room.audienceStanding ??= { losses: 0, turn: 0 });

export const standingOf = (room: Room, id: string | null): Standing | undefined =>
  id === AUDIENCE_ID ? audienceStanding(room) : room.guests[id ?? ''];

/** The name of a guest, or of the audience as one. */
export const nameOf = (room: Room, round: Round, id: string | null | undefined): string | undefined =>
  id === AUDIENCE_ID ? round.audience?.name : room.guests[id ?? '']?.name;

/** Whether any ballot that counts has been cast. An audience's advice does not count. */
export const hasBallots = ({ box, audience, ballots }: Round): boolean =>
  (Boolean(box?.picks.size) && audience?.counts !== 'advice') || Object.keys(ballots).length > 0;

/** `[pick, voters]`, most first. */
export const audienceCounts = ({ box }: Round): [string, number][] =>
  [...(box?.counts ?? [])].sort((a, b) => b[1] - a[1] || Number(a[0]) - Number(b[0]));

function audienceVotes(room: Room, round: Round, random: Random): Vote[] {
  const counts = audienceCounts(round);
  if (round.audience?.counts === 'each')
    return counts.map(([pick, count]) => ({ voter: '', pick, count, weight: count, forced: 0 }));
  const leaders = counts.filter(([, count]) => count === counts[0]?.[1]);
  const leader = round.audience?.counts === 'one' && drawOne(leaders, random);
  if (!leader) return [];
  const weight = weightOf(round.method, audienceStanding(room).losses);
  return [{ voter: AUDIENCE_ID, pick: leader[0], weight, forced: 0 }];
}

/** All of a round's votes. Where the audience counts as one guest, `random` breaks a tie among its ballots. */
export function votesIn(room: Room, round: Round, random: Random = () => 0): Vote[] {
  const guests = Object.entries(round.ballots).map(([voter, { pick, forced }]) => ({
    voter,
    pick,
    forced,
    weight: weightOf(round.method, room.guests[voter]?.losses ?? 0),
  }));
  return [...guests, ...audienceVotes(room, round, random)];
}

/** Points tell whose ballots they are, and who lost before, so a hidden tally ends in plain votes. */
const isInPoints = ({ method, hiddenTally }: Round): boolean => method === 'fair-share' && !hiddenTally;

/** What an option got in the first vote. A suggestion is known by its label, because a strike moves those after it. */
function firstShares({ firstVote, typed }: Round): (pick: string, label: string) => Share['first'] {
  const shares = new Map(firstVote?.map((share) => [typed ? share.label : share.pick, share]));
  return (pick, label) => {
    const { votes = 0, weight = 0 } = shares.get(typed ? label : pick) ?? {};
    return { votes, weight };
  };
}

/** A result's shares: every option in its order or, for a code, those entered, heaviest first. */
export function splitOf(round: Round, votes: Vote[], winner: string | null): Share[] {
  const shown = isInPoints(round) ? votes : votes.map((vote) => ({ ...vote, weight: vote.count ?? 1 }));
  const totals = new Map(tally(shown).map((total) => [total.pick, total]));
  const audience = new Map(audienceCounts(round));
  const firstShareOf = firstShares(round);
  const shareOf = (pick: string, { label, phrase }: Option = { label: pick }): Share => ({
    ...(totals.get(pick) ?? { pick, votes: 0, weight: 0 }),
    label,
    phrase,
    ...(round.audience && { audience: audience.get(pick) ?? 0 }),
    ...(round.firstVote && { first: firstShareOf(pick, label) }),
  });
  if (round.digits === 0) return round.options.map((option, index) => shareOf(String(index), option));
  // An audience can enter thousands of codes.
  const leading = [...totals.keys(), ...audience.keys()].slice(0, MAX_OPTIONS);
  const guests = Object.values(round.ballots).map(({ pick }) => pick);
  const earlier = round.firstVote?.map(({ pick }) => pick) ?? [];
  return [...new Set([...leading, ...guests, ...earlier, winner ?? []].flat())].map((pick) => shareOf(pick));
}

export function resultOf(room: Room, round: Round, votes: Vote[], { winner, how, voter }: Decision): Result {
  const { id, question, questionPhrase } = round;
  const by = nameOf(room, round, voter);
  const split = splitOf(round, votes, winner);
  const inPoints = isInPoints(round) || undefined;
  return { round: id, question, questionPhrase, how, winner, by, split, inPoints };
}
