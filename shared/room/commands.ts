// What the host can do.
import { MAX_LABEL, MAX_QUESTION } from '../limits';
import type { Settings } from '../protocol/parts';
import type { Command } from '../protocol/up';
import { tidy } from '../text';
import { takePart } from './presence';
import { type Room, type Context, everyoneAt } from './room';
import {
  cancelRound,
  closeRound,
  hasBallots,
  isValidPick,
  openRound,
  rulesFor,
  stopIfUnvoted,
} from './rounds';
import { shelve } from './shelf';
import { strike } from './suggestions';

export function endParty(room: Room, reason: NonNullable<Room['ended']>): void {
  cancelRound(room);
  room.ended = reason;
  room.recapShown = reason !== 'new-code';
}

/** A round keeps the rules it was first voted under. */
function changeSettings(room: Room, change: Partial<Settings>): void {
  const given = Object.entries(change).filter(([, value]) => value !== undefined);
  const { round, settings } = room;
  // Fair share starts level, whatever was lost before.
  if (change.method === 'fair-share' && settings.method !== 'fair-share' && round?.method !== 'fair-share')
    for (const each of [everyoneAt(room), room.audienceStanding ?? []].flat()) each.losses = 0;
  room.settings = { ...settings, ...Object.fromEntries(given) };
  if (round && !hasBallots(round)) Object.assign(round, rulesFor(round.key, room.settings));
  if (change.method === 'fair-share' || change.locked === false) room.edition += 1;
}

function setRemoved(room: Room, id: string, removed: boolean): void {
  const guest = room.guests[id];
  if (!guest) return;
  guest.removed = removed;
  room.edition += 1;
  if (!removed) return takePart(guest);
  if (room.cohost === id) room.cohost = null;
  for (const round of [room.round, room.shelved]) {
    if (!round) continue;
    Reflect.deleteProperty(round.ballots, id);
    stopIfUnvoted(round);
  }
}

export function command(room: Room, order: Command, context: Context): void {
  if (room.ended) return;
  const { round } = room;
  room.activeAt = context.now;
  switch (order.type) {
    case 'close':
      if (round?.id !== order.round) return;
      // With no ballots there is nothing to click, and a player that waits would be left without a round.
      if (round.key === null || round.pace !== 'waits' || hasBallots(round)) closeRound(room, context);
      return;
    case 'pick':
      if (round?.id === order.round && isValidPick(round, order.pick)) closeRound(room, context, order.pick);
      return;
    case 'strike':
      if (round?.id === order.round) strike(room, round, order.pick, context);
      return;
    case 'remove':
      return setRemoved(room, order.guest, order.removed);
    case 'settings':
      return changeSettings(room, order.change);
    case 'recap':
      room.recapShown = order.shown && (!round || round.pace === 'waits');
      return;
    case 'new-code':
      return endParty(room, 'new-code');
    case 'end':
      return endParty(room, 'host');
  }
}

export function appointCohost(room: Room, id: string | null): void {
  room.cohost = id !== null && room.guests[id]?.removed === false ? id : null;
  room.edition += 1;
}

/** The host's own question may interrupt a player that waits, but not one that is counting down. */
export const canAsk = (room: Room): boolean =>
  !room.ended && (!room.round || (room.round.key !== null && room.round.pace === 'waits'));

export function ask(room: Room, question: string, labels: string[], context: Context): void {
  if (!canAsk(room)) return;
  if (room.round) shelve(room, room.round, context.now);
  const options = labels.map((label) => ({ label: tidy(label, MAX_LABEL) }));
  const holdsVideo = room.round?.holdsVideo ?? false;
  openRound(
    room,
    { key: null, question: tidy(question, MAX_QUESTION), options, digits: 0, pace: 'waits', holdsVideo },
    context,
  );
}
