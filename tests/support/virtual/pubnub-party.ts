// The real host, phones and PubNub transport against the stand-in, all on one virtual clock.
// Signing and the SDK are left out, so that a whole film takes a second and every request can be counted.
import { Phone } from '../../../shared/guest/phone';
import { Host } from '../../../shared/authority/host';
import type { Choice } from '../../../shared/protocol/page';
import { DEFAULT_SETTINGS } from '../../../shared/protocol/parts';
import { command } from '../../../shared/room/commands';
import { showPage } from '../../../shared/room/follow-page';
import { newRoom } from '../../../shared/room/room';
import { identityOf, newSecret } from '../../../shared/protocol/signing';
import { type Connection, PUBNUB_CADENCE } from '../../../shared/transport/transport';
import { openDirect } from '../network/pubnub-client';
import { PubNubService } from '../network/pubnub-service';
import { VirtualWorld } from './virtual-world';

const CODE = '0'.repeat(12);
const identity = identityOf(newSecret());
const cadence = () => PUBNUB_CADENCE;

export function pubNubParty(seed = 1) {
  const world = new VirtualWorld(seed);
  const service = Object.assign(new PubNubService(world), { roundTripMs: 100 });
  let [guests, choices] = [0, 0];

  function startHost() {
    const states: Connection[] = [];
    const room = newRoom(DEFAULT_SETTINGS, world.now(), world.random);
    const transport = openDirect(
      service,
      { role: 'host', code: CODE, identity },
      {
        message(text) {
          const { id, message } = JSON.parse(text);
          host.receive(id, message);
        },
        connection: (state) => states.push(state) && state === 'online' && host.connected(),
      },
    );
    const host: Host = new Host(room, {
      world,
      cadence,
      send(message, to) {
        transport.useLanes?.(message.lanes ?? 0);
        transport.send(JSON.stringify(message), to);
      },
      probe: () => transport.probe(),
      backlog: () => transport.backlog?.() ?? 0,
      save: async () => undefined,
      saveJournal: async () => undefined,
      committed: () => undefined,
    });
    const page = { title: 'Film', state: 'playing', playback: 'playing', step: null } as const;
    const show = (choice: Choice | null) =>
      host.apply((_, context) => showPage(room, { ...page, choice }, context));
    return {
      room,
      states,
      /** Three options, for so long. */
      offer: (remainingMs = 9000) =>
        show({
          key: `key${++choices}`,
          question: 'Which?',
          options: ['A', 'B', 'C'].map((label) => ({ label })),
          digits: 0,
          timing: 'film',
          deadline: { remainingMs, running: true },
        }),
      playOn: () => show(null),
      end: () => host.apply((_, context) => command(room, { type: 'end' }, context)),
      close: () => [host.stop(), transport.close()],
    };
  }

  function join(watching = false) {
    const id = String(guests++).padStart(12, 'g');
    const states: Connection[] = [];
    const transport = openDirect(
      service,
      { role: 'guest', code: CODE, id },
      {
        message(text) {
          const message = JSON.parse(text);
          transport.useLanes?.(message.lanes ?? 0);
          phone.receive(message);
        },
        connection: (state) => states.push(state) && state === 'online' && phone.connected(),
      },
    );
    const phone: Phone = new Phone({
      world,
      id,
      cadence,
      watching,
      secret: id,
      name: () => id,
      send: (message) => transport.send(JSON.stringify({ id, message })),
      probe: () => transport.probe(),
      renew: () => transport.renew?.(),
      changed: () => undefined,
    });
    return Object.assign(phone, { id, states });
  }

  /** What the stand-in counts in the next `ms`. */
  async function countsWithin(ms: number) {
    const [before, published] = [{ ...service.counts }, service.published.length];
    await world.pass(ms);
    return {
      requests: service.counts.requests - before.requests,
      deliveredAgain: service.counts.deliveredAgain - before.deliveredAgain,
      published: service.published.length - published,
    };
  }

  /** How long until `check` holds, to the next 50 ms. */
  async function msUntil(check: () => unknown, mostMs = 600_000) {
    const start = world.now();
    while (!check() && world.now() - start < mostMs) await world.pass(50);
    return check() ? world.now() - start : Infinity;
  }

  return { world, service, startHost, join, countsWithin, msUntil };
}

/** A host whose phones have joined, with every repeat sent. */
export async function settledPubNubParty(guests: number, seed = 1) {
  const party = pubNubParty(seed);
  const host = party.startHost();
  const phones = Array.from({ length: guests }, () => party.join());
  await party.world.pass(6000);
  return { ...party, host, phones };
}

export const FILM = { guests: 8, choices: 40, minutes: 90 };
const ROUND_MS = 9000;
/** A phone that locks is picked up within this time of the options' appearing. */
const PICK_UP_MS = 2000;
/** It is locked again within this time of their going. */
const PUT_DOWN_MS = 30_000;

/** One guest in five changes their mind, and every tap is also a touch. The first `locking` phones lock between choices. */
export async function watchFilm(locking: number) {
  const { world, service, host, phones } = await settledPubNubParty(FILM.guests);
  let ballots = 0;
  for (let choice = 0; choice < FILM.choices; choice++) {
    host.offer(ROUND_MS);
    for (const [index, phone] of phones.entries()) {
      const pickUpMs = index < locking ? world.random() * PICK_UP_MS : 0;
      if (index < locking) {
        world.after(pickUpMs, () => phone.wake());
        world.after(ROUND_MS + world.random() * PUT_DOWN_MS, () => phone.sleep());
      }
      for (let taps = world.random() < 0.2 ? 2 : 1; taps > 0; taps--) {
        world.after(pickUpMs + 800 + world.random() * (6500 - pickUpMs), () => {
          phone.touched();
          phone.vote(String(Math.floor(world.random() * 3)));
        });
      }
    }
    await world.pass(ROUND_MS);
    ballots += host.room.last?.result.split.reduce((sum, { votes }) => sum + votes, 0) ?? 0;
    host.playOn();
    await world.pass((FILM.minutes * 60_000) / FILM.choices - ROUND_MS);
  }
  return { ...service.counts, published: service.published.length, ballots };
}
