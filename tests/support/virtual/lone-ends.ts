// Each end of the protocol by itself, on a virtual clock. The test plays the other end.
import { Phone, type PhoneState } from '../../../shared/guest/phone';
import { Host } from '../../../shared/authority/host';
import type { Inflow } from '../../../shared/authority/lag';
import type { Down, Receipt, View } from '../../../shared/protocol/down';
import { DEFAULT_SETTINGS } from '../../../shared/protocol/parts';
import type { Act, Ballot, Up } from '../../../shared/protocol/up';
import { showPage } from '../../../shared/room/follow-page';
import type { Journal } from '../../../shared/room/journal';
import { type Effect, newRoom } from '../../../shared/room/room';
import type { StoredRoom } from '../../../shared/room/stored';
import { viewOf } from '../../../shared/room/view';
import { RELAY_CADENCE } from '../../../shared/transport/transport';
import { VirtualWorld } from './virtual-world';

export const MEMO = 'A'.repeat(16);

export const idOf = (index: number) => String(index).padStart(12, 'g');

const OPTIONS = [{ label: 'A' }, { label: 'B' }];

/** Its guests have released phones, unless they are `lean`. */
export function loneHost(cadence = RELAY_CADENCE, lean?: true, world = new VirtualWorld()) {
  const room = newRoom(DEFAULT_SETTINGS, world.now(), world.random);
  const seen = {
    sent: [] as (Down & { at: number; to?: string[] })[],
    effects: [] as Effect[],
    saves: [] as { at: number; room: StoredRoom }[],
    journals: [] as Journal[],
    probes: [] as number[],
    backlog: 0,
    inflow: {} as Inflow,
    /** Saving finishes when this does. */
    disk: Promise.resolve(),
  };
  const host = new Host(room, {
    world,
    cadence: () => cadence,
    send: (message, to) => seen.sent.push({ ...message, at: world.now(), to }),
    probe: () => seen.probes.push(world.now()),
    save: () => (
      seen.saves.push({ at: world.now(), room: structuredClone({ ...room, guests: {} }) }),
      seen.disk
    ),
    saveJournal: (journal) => (seen.journals.push(structuredClone(journal)), seen.disk),
    backlog: () => seen.backlog,
    inflow: () => seen.inflow,
    committed: (effects) => seen.effects.push(...effects),
  });
  return Object.assign(seen, {
    world,
    room,
    host,
    hello: (index: number, rev = 0, waking?: true) =>
      host.receive(idOf(index), {
        v: 1,
        type: 'hello',
        nonce: `n${index}`,
        name: `Guest ${index}`,
        rev,
        lean,
        waking,
      }),
    ballot: (index: number, pick: string, n = 1, force?: true) =>
      host.receive(idOf(index), {
        v: 1,
        type: 'ballot',
        round: room.round?.id ?? '',
        n,
        pick,
        memo: MEMO,
        force,
        lean,
      }),
    act: (index: number, act: Act, n = 1, party = room.party) =>
      host.receive(idOf(index), { v: 1, type: 'act', party, n, act, lean }),
    offer(key = 'key') {
      const choice = { key, question: '', options: OPTIONS, digits: 0, timing: 'waits' } as const;
      host.apply((_, context) =>
        showPage(room, { title: '', state: 'playing', playback: null, choice, step: null }, context),
      );
    },
    /** What is sent in the next `ms`, with times counted from now. */
    async sentWithin(ms: number) {
      const [from, start] = [seen.sent.length, world.now()];
      await world.pass(ms);
      return seen.sent.slice(from).map((message) => ({ ...message, at: message.at - start }));
    },
  });
}

export function lonePhone(cadence = RELAY_CADENCE) {
  const world = new VirtualWorld();
  const id = idOf(0);
  const seen = {
    sent: [] as (Up & { at: number })[],
    probes: [] as number[],
    renewals: [] as number[],
    drawn: [] as PhoneState[],
    /** What the host says of itself in each message. */
    lanes: undefined as number | undefined,
    behindMs: undefined as number | undefined,
  };
  const guest = new Phone({
    world,
    id,
    secret: 'secret',
    name: () => 'Otter',
    cadence: () => cadence,
    send: (message) => seen.sent.push({ ...message, at: world.now() }),
    probe: () => seen.probes.push(world.now()),
    renew: () => seen.renewals.push(world.now()),
    changed: (state) => seen.drawn.push(state),
  });
  const base = viewOf(newRoom(DEFAULT_SETTINGS, 0, world.random));
  const me = { name: 'Otter', colour: 0, acted: 0, away: false, weight: 1, overridesUsed: 0 };
  let [stamp, rev] = [100, 0];
  const last = <Type extends Up['type']>(type: Type) =>
    seen.sent.findLast((message) => message.type === type) as Extract<Up, { type: Type }>;

  /** The host's next message. A view starts a new revision; a receipt answers the latest hello. */
  function message(parts: { view?: Partial<View>; receipt?: Partial<Receipt>; live?: Down['live'] }): Down {
    const { view, receipt, live = view && { present: 1 } } = parts;
    if (view) rev = ++stamp;
    const receipts = receipt && [
      { id, status: 'in' as const, edition: 0, me, echo: last('hello').nonce, ...receipt },
    ];
    const { lanes, behindMs } = seen;
    return { v: 1, stamp: ++stamp, rev, view: view && { ...base, ...view }, live, receipts, lanes, behindMs };
  }

  return Object.assign(seen, {
    world,
    guest,
    me,
    last,
    message,
    tell: (parts: Parameters<typeof message>[0]) => guest.receive(message(parts)),
    held: ({ round, n, memo, force }: Ballot) => ({ ballot: { round, n, memo, forced: Boolean(force) } }),
    /** The types of what is sent by `cause` and in the `ms` after it. */
    async sentBy(cause: () => unknown, ms = 0) {
      const from = seen.sent.length;
      cause();
      await world.pass(ms);
      return seen.sent.slice(from).map(({ type }) => type);
    },
  });
}

export const roundNamed = (id: string): View['round'] => ({
  id,
  question: '',
  options: OPTIONS,
  digits: 0,
  pace: 'waits',
  asked: false,
  method: 'majority',
  hiddenTally: false,
  overrides: 0,
});

/** A host of today's phones, in a round whose countdown guest 0 has started, with every repeat sent. */
export async function voting(guests: number, cadence = RELAY_CADENCE) {
  const end = loneHost(cadence, true);
  for (let index = 0; index < guests; index++) end.hello(index);
  await end.world.pass(6000);
  end.offer();
  end.ballot(0, '0');
  await end.world.pass(6000);
  return end;
}

export const addressed = <Message extends { to?: string[] }>(sent: Message[]) => sent.filter(({ to }) => to);

/** A phone that the host has answered. */
export function joined(view = {}, cadence = RELAY_CADENCE) {
  const phone = lonePhone(cadence);
  phone.tell({ view, receipt: {} });
  phone.tell({ receipt: {} });
  return phone;
}
