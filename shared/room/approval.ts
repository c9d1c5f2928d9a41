// The setting `approveFirst`: names and suggestions that guests type are hidden until the host or co-host approves them.
import type { Waiting } from '../protocol/parts';
import type { Command } from '../protocol/up';
import { releaseNames, reviewName, waitingName, withholdNames } from './names';
import { guestsIn } from './presence';
import type { Refusal } from './refusal';
import { type Context, type Room, liveRounds } from './room';
import { reviewSuggestion } from './round/suggestions';
import type { Guest } from './stored';

/** A guest's name and suggestions that await approval. A suspended round's suggestions are left out until it resumes. */
export function waitingFrom({ round }: Room, guest: Guest): Waiting[] {
  const name = waitingName(guest);
  const suggestions = (round?.waiting ?? []).filter(({ by }) => by === guest.id);
  return [
    ...suggestions.map(({ label }): Waiting => ({ kind: 'suggestion', text: label })),
    ...(name === undefined ? [] : [{ kind: 'name', text: name } as const]),
  ];
}

export const waitingCount = (room: Room): number =>
  room.settings.approveFirst
    ? (room.round?.waiting?.length ?? 0) + guestsIn(room).filter(waitingName).length
    : 0;

/** Does nothing unless exactly these words are waiting from this guest, so that no others can be published unread. */
export function review(
  room: Room,
  order: Extract<Command, { type: 'review' }>,
  now: number,
): Refusal | undefined {
  const { kind, text, approved } = order;
  const guest = room.guests[order.guest];
  if (!guest) return 'no-such-guest';
  guest.reviews = (guest.reviews ?? 0) + 1;
  if (kind === 'name') return reviewName(room, guest, text, approved);
  if (!room.round) return 'words-gone';
  return reviewSuggestion(room, room.round, { by: guest.id, label: text }, approved, now);
}

/** Call this after `approveFirst` has changed. It hides unapproved names, or shows all that was waiting. */
export function followApprovalSwitch(room: Room, { now, random }: Context): void {
  room.edition += 1;
  if (room.settings.approveFirst) return withholdNames(room, random);
  releaseNames(room);
  for (const round of liveRounds(room))
    for (const suggestion of round.waiting ?? []) reviewSuggestion(room, round, suggestion, true, now);
}
