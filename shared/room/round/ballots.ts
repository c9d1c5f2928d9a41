// The guests' ballots.
import type { Ballot } from '../../protocol/up';
import { hasLeft, letIn, takePart } from '../presence';
import type { Refusal } from '../refusal';
import { type Context, type Room, type Round, liveRounds } from '../room';
import type { Cast, Guest } from '../stored';
import { endedVote, isVoteOver, noteLeftOut } from './counting';
import { keepRoundsInStep } from './in-step';

export function isValidPick(round: Round, pick: string): boolean {
  if (round.digits > 0) return pick.length === round.digits;
  return String(Number(pick)) === pick && Number(pick) < round.options.length;
}

export function putBallot(round: Round, guest: Guest, ballot: Cast): void {
  round.ballots[guest.id] = ballot;
  round.justSuggested = undefined;
  takePart(guest);
}

export function cast(room: Room, guest: Guest, ballot: Ballot, context: Context): Refusal | undefined {
  const { now } = context;
  const round: Round | null = room.round;
  // A ballot for the round that has just closed is refused below, but that round no longer counts as missed.
  const closed = endedVote(room);
  if (closed?.id === ballot.round && !(guest.id in closed.ballots)) {
    if (hasLeft(guest)) letIn(guest, now);
    else takePart(guest);
  }
  noteLeftOut(room, guest.id, ballot);
  if (round?.id !== ballot.round || isVoteOver(room, round, now, context.isBehind)) return 'round-closed';
  if (!isValidPick(round, ballot.pick)) return 'no-such-option';
  const earlier = round.ballots[guest.id];
  if (ballot.n <= (earlier?.n ?? 0)) return;
  // An override keeps the place at which it was first played, however often it is changed or taken back.
  const place = earlier?.forced || earlier?.withdrawn;
  const override =
    ballot.force && guest.overridesUsed < round.overrides
      ? { forced: place ?? ++round.forces }
      : { forced: 0, withdrawn: place };
  putBallot(round, guest, { pick: ballot.pick, n: ballot.n, memo: ballot.memo, ...override });
  room.activeAt = now;
  room.recapShown = false;
  if (!round.timer) keepRoundsInStep(room, now);
}

export function dropBallotOf(room: Room, id: string, now: number): void {
  for (const round of liveRounds(room)) Reflect.deleteProperty(round.ballots, id);
  keepRoundsInStep(room, now);
}
