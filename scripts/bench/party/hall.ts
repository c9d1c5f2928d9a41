import type { Socket } from 'node:net';
import { setTimeout as delay } from 'node:timers/promises';
import type { Phone } from '../../../shared/guest/phone';
import { startBareHost } from '../../../tests/support/browser/bare-host';
import { afterwards, cleanUp } from '../../../tests/support/cleanup';
import { type Route, scriptedPhone } from '../../../tests/support/network/scripted-phone';
import { type StandIn, startPubNub } from '../../../tests/support/network/stand-in-pubnub';
import { until } from '../../../tests/support/until';
import { type Timing, eagerPhones, percentile, spread } from '../measure';
import { ROUND_MS, lostIn } from './round';

const ROUND_TRIP_MS = 100;
const BROWSERS = 2;
const JOINS_A_SECOND = 60;
/** Guests tap within this time of seeing the options. */
const VOTING_MS = 5000;
/** From picking a locked phone up to the tap. If the buttons come later, that is part of the wait. */
const WAKING_MS = 1000;
/** Long enough that a phone cannot catch up on what it has missed. */
const LOCKED_MS = 22_000;
/** The result and its repeats belong to the round's traffic. */
const AFTER_MS = 3000;

/** Counts the bytes on the connections that each phone in a browser makes to the stand-in. */
function meter({ server }: StandIn): () => number[] {
  const phones = new Map<string, Set<Socket>>();
  server.on('request', ({ url = '', socket }) => {
    const id = /[?&]uuid=([\w-]{12})(&|$)/.exec(url)?.[1];
    if (id) phones.set(id, (phones.get(id) ?? new Set<Socket>()).add(socket));
  });
  return () =>
    [...phones.values()].map((sockets) =>
      [...sockets].reduce((sum, each) => sum + each.bytesRead + each.bytesWritten, 0),
    );
}

interface Guest {
  phone: Phone;
  /** From then on the phone hears nothing, as on iOS. */
  lock(): Promise<void>;
  /** Its guest has seen the options on the screen. */
  pickUp(): void;
}

/** A scripted phone that taps once in every round. `waits` gets how long "counted" took, from when the tap was due. */
function eagerGuest(standIn: StandIn, code: string, index: number, waits: number[]): Guest {
  let round: string | undefined;
  let dueAt: number | undefined;
  let pickedUpAt: number | undefined;
  let deaf = false;
  const route: Route = {
    port: 0,
    transport: standIn.config,
    line: (seat, listener) => standIn.direct(seat, listener, () => deaf),
  };
  const phone = scriptedPhone(route, code, `Guest ${index}`, ({ view, ballot }) => {
    if (view?.round && view.round.id !== round) {
      round = view.round.id;
      dueAt = pickedUpAt ? pickedUpAt + WAKING_MS : performance.now() + Math.random() * VOTING_MS;
      setTimeout(tap, Math.max(0, dueAt - performance.now()));
    } else if (dueAt && ballot?.round === round && ballot?.state === 'counted') {
      waits.push(performance.now() - dueAt);
      dueAt = undefined;
    }
  });
  function tap(): void {
    phone.touched();
    phone.vote(String(index % 3));
  }
  return {
    phone,
    async lock() {
      phone.sleep();
      await until(() => phone.state.receipt?.me?.away, 30_000);
      deaf = true;
    },
    pickUp() {
      [deaf, pickedUpAt] = [false, performance.now()];
      phone.wake();
    },
  };
}

async function hall(count: number, rounds: number, halfLocked = false): Promise<string[]> {
  const standIn = await startPubNub();
  afterwards(standIn.close);
  standIn.roundTripMs = ROUND_TRIP_MS;
  const bytesSoFar = meter(standIn);
  const host = await startBareHost(standIn.env);
  const browsers = await eagerPhones(host, BROWSERS, VOTING_MS);
  // Their taps are bare clicks. A finger also touches the page, which makes the phone probe.
  for (const phone of browsers)
    await phone.evaluate(`addEventListener('click', () => dispatchEvent(new Event('pointerdown')), true)`);
  const waits: number[] = [];
  const guests: Guest[] = [];
  const doorsAt = performance.now();
  while (guests.length < count - BROWSERS) {
    await delay(doorsAt + (1000 * guests.length) / JOINS_A_SECOND - performance.now());
    guests.push(eagerGuest(standIn, host.code, guests.length, waits));
  }
  const phones = guests.map(({ phone }) => phone);
  await until(() => phones.every(({ state }) => state.live?.present === count), 120_000);
  const joinedIn = (performance.now() - doorsAt) / 1000;
  const locked = guests.filter((_, index) => halfLocked && index % 2 === 1);
  await Promise.all(locked.map((guest, index) => delay(5 * index).then(guest.lock)));
  await delay(halfLocked ? LOCKED_MS : AFTER_MS);

  const before = { ...standIn.counts, published: standIn.published.length };
  let [lost, kilobytes] = [0, 0];
  for (let round = 1; round <= rounds; round++) {
    const bytesBefore = bytesSoFar();
    const question = `Round ${round}`;
    const offeredAt = await host.offer({ question, labels: ['Left', 'Right', 'Back'], remaining: ROUND_MS });
    for (const { pickUp } of locked) setTimeout(pickUp, Math.random() * (VOTING_MS - WAKING_MS));
    await delay(ROUND_MS + AFTER_MS);
    kilobytes = Math.max(
      kilobytes,
      ...bytesSoFar().map((bytes, index) => (bytes - (bytesBefore[index] ?? 0)) / 1000),
    );
    lost += await lostIn(question, phones, count);
    for (const phone of browsers) {
      const timing = await phone.evaluate<Timing | undefined>('window.timing');
      if (timing && timing.shownAt > offeredAt) waits.push(timing.countedAfter);
    }
  }
  const { throttled, overflowed } = standIn.counts;
  const published = standIn.published.length - before.published;
  await cleanUp();
  // A ballot that was never acknowledged has waited for ever.
  const all = [...waits, ...Array<number>(count * rounds - waits.length).fill(Infinity)];
  return [
    `${count} joined in ${joinedIn.toFixed(0)} s; in ${rounds} rounds, acknowledged ${spread(all)}, slowest ${percentile(all, 1).toFixed(0)} ms`,
    `${(published / rounds).toFixed(0)} published a round; ${throttled - before.throttled} publishes turned away, and ${overflowed - before.overflowed} messages overflowed a buffer`,
    `${count} guests${halfLocked ? ', half of them locked' : ''}: ${lost} lost, ${kilobytes.toFixed(0)} KB a phone`,
  ];
}

export async function benchHall(): Promise<string[]> {
  const lines = [];
  for (const count of [8, 200, 1000]) lines.push(...(await hall(count, 1)));
  return [...lines, ...(await hall(2000, 1, true)), ...(await hall(2000, 3))];
}
