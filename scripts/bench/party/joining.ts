// What the room's rules cost as a hall fills, without signatures or a network.
import { DEFAULT_SETTINGS } from '../../../shared/protocol/parts';
import { advance } from '../../../shared/room/advance';
import { ask } from '../../../shared/room/commands';
import { hear } from '../../../shared/room/guests';
import { newRoom } from '../../../shared/room/room';
import { liveOf, viewOf } from '../../../shared/room/view';
import { RELAY_CADENCE } from '../../../shared/transport/transport';

const COMMITS = 100;
const MEMO = 'A'.repeat(16);

const idOf = (index: number): string => String(index).padStart(12, 'g');

function cpuMs(times: number, work: (index: number) => void): number {
  const before = process.cpuUsage();
  for (let index = 0; index < times; index++) work(index);
  const { user, system } = process.cpuUsage(before);
  return (user + system) / 1000;
}

function fillHall(guests: number, nameOf: (index: number) => string): string {
  const context = { now: 0, random: Math.random, effects: [] };
  const room = newRoom(DEFAULT_SETTINGS, 0, Math.random);
  const hellos = cpuMs(guests, (index) =>
    hear(room, idOf(index), { v: 1, type: 'hello', nonce: 'n', name: nameOf(index), rev: 0 }, context),
  );
  ask(room, 'Which?', ['A', 'B'], context);
  const ballot = { v: 1, type: 'ballot', round: room.round?.id ?? '', n: 1, pick: '0', memo: MEMO } as const;
  const ballots = cpuMs(guests, (index) => hear(room, idOf(index), ballot, context));
  const commit = cpuMs(COMMITS, () => [
    advance(room, RELAY_CADENCE.awayMs, context),
    viewOf(room),
    liveOf(room, 0),
  ]);
  return `hellos ${hellos.toFixed(0)} ms, ballots ${ballots.toFixed(0)} ms, one commit's rules ${(commit / COMMITS).toFixed(2)} ms`;
}

export async function benchJoining(): Promise<string[]> {
  // The first hall only warms the compiler up.
  fillHall(2000, () => 'Sam');
  return [500, 1000, 2000].flatMap((guests) => [
    `${guests} guests with their own names: ${fillHall(guests, (index) => `Name ${index}`)} of CPU`,
    `${guests} guests with one name: ${fillHall(guests, () => 'Sam')} of CPU`,
  ]);
}
