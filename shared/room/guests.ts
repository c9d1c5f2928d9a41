// What guests can do.
import { MAX_GUESTS, MAX_NAME } from '../limits';
import type { Receipt } from '../protocol/down';
import type { Act, Up } from '../protocol/up';
import { tidy } from '../text';
import { command } from './commands';
import { hasLeft, leave, membersOf, takePart } from './presence';
import { type Guest, type Room, type Context, everyoneAt } from './room';
import { cast } from './rounds';
import { suggest } from './suggestions';

const REACTION_GAP_MS = 700;

/** Two guests never share a name, so that nobody can pass for another. */
function freeName(room: Room, id: string, wanted: string): string {
  const taken = new Set(
    Object.values(room.guests).map((guest) => (guest.id === id ? '' : guest.name.toLowerCase())),
  );
  const base = tidy(wanted, MAX_NAME) || 'Guest';
  let name = base;
  for (let n = 2; taken.has(name.toLowerCase()); n++) name = `${base} ${n}`;
  return name;
}

export function statusOf(room: Room, id: string): Receipt['status'] {
  const guest = room.guests[id];
  if (guest) return guest.removed ? 'removed' : 'in';
  if (room.settings.locked) return 'locked';
  return membersOf(room).length >= MAX_GUESTS ? 'full' : 'unknown';
}

function admit(room: Room, id: string, name: string, now: number): void {
  room.activeAt = now;
  const standing = {
    colour: everyoneAt(room).length,
    voted: 0,
    won: 0,
    losses: 0,
    overridesUsed: 0,
    turn: 0,
  };
  room.guests[id] = {
    ...(room.former?.[id] ?? standing),
    id,
    name: freeName(room, id, name),
    heardAt: now,
    away: false,
    satOut: 0,
    removed: false,
    acted: 0,
    reactedAt: 0,
  };
  if (room.former) Reflect.deleteProperty(room.former, id);
}

function perform(room: Room, guest: Guest, act: Act, context: Context): void {
  const isCohost = room.cohost === guest.id;
  if (act.type === 'leave') {
    if (act.forGood) leave(guest);
    else guest.away = true;
    return;
  }
  room.activeAt = context.now;
  if (hasLeft(guest)) takePart(guest);
  switch (act.type) {
    case 'rename':
      if (tidy(act.name, MAX_NAME)) guest.name = freeName(room, guest.id, act.name);
      return;
    case 'playback':
      if ((room.settings.guestsPause || isCohost) && !room.round?.holdsVideo) context.effects.push(act);
      return;
    case 'step':
      if ([room.page?.step?.key, room.page?.otherStep?.key].includes(act.key)) context.effects.push(act);
      return;
    case 'scroll':
      if (room.page?.story) context.effects.push(act);
      return;
    case 'suggest':
      return suggest(room, guest, act.round, act.text, context.now);
    case 'react':
      if (!room.settings.reactions || context.now - guest.reactedAt < REACTION_GAP_MS) return;
      guest.reactedAt = context.now;
      context.effects.push({ ...act, name: guest.name });
      return;
    case 'command':
      if (isCohost) command(room, act.command, context);
  }
}

/** `id` is whoever signed the message. Any other way of voting needs only an id of its own. */
export function hear(room: Room, id: string, message: Up, context: Context): void {
  if (room.ended) return;
  if (message.type === 'hello' && statusOf(room, id) === 'unknown')
    admit(room, id, message.name, context.now);
  const guest = room.guests[id];
  if (!guest || guest.removed) return;
  if (message.type === 'act' && (message.party !== room.party || message.n <= guest.acted)) return;
  guest.heardAt = context.now;
  guest.away = false;
  if (message.type === 'ballot') cast(room, guest, message, context.now);
  if (message.type === 'act') {
    guest.acted = message.n;
    perform(room, guest, message.act, context);
  }
}
