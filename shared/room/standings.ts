// What a closed round means for each guest: their weight, their turn, their overrides, and whether they sat it out.
import { type Decision, type Vote, lossesAfter } from './decide';
import { presentIn } from './presence';
import type { Room, Round } from './room';
import { standingOf } from './round/votes';
import { showingOnScreen } from './showing/life';
import type { Guest } from './stored';

/** False for a round with one option. Such a round changes no guest's score, hot-seat turn or overrides. */
export const isContest = (round: Round): boolean => round.options.length !== 1;

function countForRecap(room: Room, guest: Guest, hasWon: boolean): void {
  guest.voted += 1;
  guest.won += Number(hasWon);
  const number = showingOnScreen(room)?.number;
  if (number === undefined) return;
  const { voted, won } = guest.inShowing?.number === number ? guest.inShowing : { voted: 0, won: 0 };
  guest.inShowing = { number, voted: voted + 1, won: won + Number(hasWon) };
}

export function score(room: Room, round: Round, votes: Vote[], decision: Decision): void {
  for (const vote of votes) {
    const won = vote.pick === decision.winner;
    const standing = standingOf(room, vote.voter);
    if (standing && round.method === 'fair-share') standing.losses = lossesAfter(standing.losses, won);
    const guest = room.guests[vote.voter];
    if (!guest) continue;
    // "Got their way in 3 of 3" would give away three hidden picks.
    if (!round.hiddenTally) countForRecap(room, guest, won);
    guest.overridesUsed += Number(vote.forced > 0 && decision.how !== 'host');
  }
  const seated = standingOf(room, round.hotSeat);
  if (seated) seated.turn = room.rounds;
  if (round.method === 'fair-share' || round.forces > 0) room.edition += 1;
}

/**
 * Counts a missed round for each guest who did not vote. It skips guests who arrived after the countdown began and, in
 * a hot-seat round, all but the seated guest. Call it only for a round whose countdown ran out.
 */
export function noteWhoSatOut(room: Room, { ballots, method, hotSeat, countingSince = 0 }: Round): void {
  for (const guest of presentIn(room)) {
    const wasTheirs =
      (method !== 'hot-seat' || guest.id === hotSeat) && (guest.mayVoteSince ?? 0) <= countingSince;
    if (wasTheirs && !(guest.id in ballots)) guest.satOut = (guest.satOut ?? 0) + 1;
  }
}
