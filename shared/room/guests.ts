// What guests can do.
import { MAX_GUESTS, MAX_NAME } from '../limits';
import type { Receipt } from '../protocol/down';
import type { Act, Up } from '../protocol/up';
import { tidy } from '../text/tidy';
import { command } from './commands';
import { outdateResult } from './follow-page';
import { askForName } from './names';
import { hasLeft, letIn, membersOf, sayGoodbye } from './presence';
import type { Refusal } from './refusal';
import { type Context, type Room, everyoneAt } from './room';
import { cast } from './round/ballots';
import { suggest } from './round/suggestions';
import type { Guest } from './stored';

const REACTION_GAP_MS = 700;

export function statusOf(room: Room, id: string): Receipt['status'] {
  const guest = room.guests[id];
  if (guest) return guest.removed ? 'removed' : 'in';
  if (room.settings.locked) return 'locked';
  return membersOf(room).length >= MAX_GUESTS ? 'full' : 'unknown';
}

function admit(room: Room, id: string, name: string, { now, random }: Context): void {
  room.activeAt = now;
  const standing = {
    colour: everyoneAt(room).length,
    voted: 0,
    won: 0,
    losses: 0,
    overridesUsed: 0,
    turn: 0,
  };
  const guest = (room.guests[id] = {
    ...(room.former?.[id] ?? standing),
    id,
    name: '',
    heardAt: now,
    away: false,
    satOut: 0,
    saidGoodbye: undefined,
    mayVoteSince: now,
    removed: false,
    acted: 0,
    reactedAt: 0,
  });
  askForName(room, guest, name, random);
  if (room.former) Reflect.deleteProperty(room.former, id);
}

function perform(room: Room, guest: Guest, act: Act, context: Context): Refusal | undefined {
  const { now, effects } = context;
  const isCohost = room.cohost === guest.id;
  if (act.type === 'leave') {
    if (act.forGood) sayGoodbye(guest);
    else guest.away = true;
    return;
  }
  room.activeAt = now;
  if (hasLeft(guest)) letIn(guest, now);
  switch (act.type) {
    case 'rename':
      if (tidy(act.name, MAX_NAME)) askForName(room, guest, act.name, context.random);
      return;
    case 'playback':
      if (!(room.settings.guestsPause || isCohost) || room.round?.holdsVideo) return 'playback-barred';
      return void effects.push(act);
    case 'step':
      if (![room.page?.step?.key, room.page?.otherStep?.key].includes(act.key)) return 'step-gone';
      outdateResult(room);
      return void effects.push(act);
    case 'scroll':
      if (room.page?.story) effects.push(act);
      return;
    case 'suggest':
      return suggest(room, guest, act.round, act.text, now);
    case 'react':
      if (!room.settings.reactions || now - guest.reactedAt < REACTION_GAP_MS) return;
      guest.reactedAt = now;
      return void effects.push({ ...act, name: guest.name });
    case 'command':
      if (!isCohost) return 'not-cohost';
      command(room, act.command, context);
  }
}

/** Takes a message from the device that signed it. Returns the reason if it is refused; a repeat is only ignored. */
export function hear(room: Room, id: string, message: Up, context: Context): Refusal | undefined {
  if (room.ended || message.type === 'watch') return;
  const status = statusOf(room, id);
  if (status === 'unknown' && message.type === 'hello') admit(room, id, message.name, context);
  else if (status !== 'in') return status;
  const guest = room.guests[id] as Guest;
  if (message.type === 'act' && message.party !== room.party) return 'other-party';
  if (message.type === 'act' && message.n <= guest.acted) return;
  guest.heardAt = context.now;
  guest.away = false;
  if (message.type === 'ballot') return cast(room, guest, message, context.now);
  if (message.type !== 'act') return;
  guest.acted = message.n;
  return perform(room, guest, message.act, context);
}
