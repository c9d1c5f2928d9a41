// One seeded hall whose host is slow, stalls or goes silent. It throws if a promise is broken.
import assert from 'node:assert/strict';
import { Phone } from '../../../shared/guest/phone';
import { MOST_COUNTING_MS } from '../../../shared/limits';
import { leftOutCount } from '../../../shared/room/round/counting';
import { seededRandom } from '../../support/virtual/virtual-world';
import { Dice } from '../dice';
import { Hall, type Seated } from './hall';
import { LoadReferee } from './load-referee';

const ROUND_MS = 9000;
/** The room's own deadline, which leaves time for the click. */
const DEADLINE_MS = ROUND_MS - 700;
const LAST_TAP_MS = DEADLINE_MS - 2000;
const JOINS_A_SECOND = 100;
/** A commit of a full room may wait this long for its turn, and the close needs two. */
const COMMIT_MS = 500;
const MOST_SETTLING_MS = 240_000;

export interface Plan {
  seed: number;
  transport: 'relay' | 'pubnub';
  guests: number;
  checksPerSecond: number;
  /** How much of a message's cost is in reading it: little beside a signature's check, and most beside a cipher's. */
  readShare?: number;
  /** Counted from the round's opening. */
  stalls?: { atMs: number; ms: number }[];
  /** One phone in so many is of an earlier release. */
  released?: { Phone: typeof Phone; every: number };
  /** Takes the place of today's phone, to try the referee on one that is known to be at fault. */
  Today?: typeof Phone;
  /** One guest in so many changes their mind. */
  changeEvery?: number;
  /** `wall` is a deadline that the page cannot hold. */
  timing?: 'film' | 'wall';
}

export function planFor(seed: number, Released?: typeof Phone): Plan {
  const dice = new Dice(seededRandom(seed));
  const stall = (fromMs: number) => ({ atMs: fromMs + dice.upTo(2000), ms: 500 + dice.upTo(2500) });
  // One host in six goes silent for most of a minute.
  const stalls = dice.oneIn(6)
    ? [{ atMs: 500 + dice.upTo(4000), ms: 45_000 }]
    : [stall(200), stall(6000)].filter(() => dice.oneIn(2));
  return {
    seed,
    transport: seed % 2 ? 'relay' : 'pubnub',
    guests: dice.oneOf([30, 200, 500, 1000, 2000]),
    checksPerSecond: dice.oneOf([150, 250, 400, 1000]),
    readShare: dice.oneOf([0.1, 0.8]),
    stalls,
    released: Released && dice.oneIn(2) ? { Phone: Released, every: dice.oneOf([4, 10]) } : undefined,
    changeEvery: dice.oneOf([Infinity, 5]),
    timing: dice.oneIn(6) ? 'wall' : 'film',
  };
}

async function passUntil(hall: Hall, isDone: () => boolean, promise: string): Promise<void> {
  const endsAt = hall.world.now() + MOST_SETTLING_MS;
  while (!isDone()) {
    assert(hall.world.now() < endsAt, promise);
    await hall.world.pass(1000);
  }
}

async function fill(hall: Hall, { guests, released, Today = Phone }: Plan): Promise<void> {
  hall.startHost();
  for (let index = 0; index < guests; index++) {
    if (released && index % released.every === 0) hall.seat(released.Phone, true);
    else hall.seat(Today, false);
    await hall.world.pass(1000 / JOINS_A_SECOND);
  }
  await passUntil(
    hall,
    () => hall.seated.every(({ phone }) => phone.state.live?.present === guests),
    'everyone gets in',
  );
}

/** Everyone taps by two seconds before the deadline. Returns each guest's last pick, filled in as they tap. */
function planTaps(hall: Hall, referee: LoadReferee, { changeEvery = Infinity }: Plan): Map<string, string> {
  const { world } = hall;
  const picks = new Map<string, string>();
  hall.seated.forEach(({ id, phone }, index) => {
    for (let taps = (index + 1) % changeEvery === 0 ? 2 : 1; taps > 0; taps--) {
      const pick = String((index + taps) % 3);
      world.after(600 + world.random() * (LAST_TAP_MS - 600), () => {
        if (!phone.state.view?.round) return;
        phone.touched();
        phone.vote(pick);
        picks.set(id, pick);
        referee.noteTap();
      });
    }
  });
  return picks;
}

/** What each phone tells its guest is what the host did, and the host knows of every ballot that it had and left out. */
function checkTruth(hall: Hall, picks: Map<string, string>, deadlineAt: number): Seated[] {
  const held = hall.room.last?.ballots ?? {};
  const lost = hall.seated.filter(({ id }) => picks.has(id) && held[id]?.pick !== picks.get(id));
  for (const seated of hall.seated.filter(({ id }) => picks.has(id))) {
    const expected = lost.includes(seated) ? 'late' : 'counted';
    assert.equal(seated.phone.state.ballot?.state, expected, `${seated.id} is told the truth`);
  }
  const inTime = new Set(
    [...hall.lines.arrivals]
      .filter(([, at]) => at <= deadlineAt)
      .map(([text]) => JSON.parse(text))
      .filter(({ id, message }) => message.type === 'ballot' && message.pick === picks.get(id))
      .map(({ id }) => id),
  );
  const leftOut = lost.filter(({ id }) => inTime.has(id)).length;
  assert(leftOutCount(hall.room) >= leftOut, `the host is told of the ${leftOut} ballots that it left out`);
  assert(leftOutCount(hall.room) <= lost.length, 'the host is not told of ballots that were counted');
  return lost;
}

export async function simulateOverload(plan: Plan) {
  const { stalls = [], timing = 'film' } = plan;
  // The doors are open while the computer has nothing else to do.
  const hall = new Hall(plan.seed, plan.transport, 2000);
  const { world, computer, room } = hall;
  const referee = new LoadReferee(hall);
  await fill(hall, plan);
  Object.assign(computer, { checksPerSecond: plan.checksPerSecond, readShare: plan.readShare ?? 0.1 });

  const openedAt = world.now();
  const options = ['A', 'B', 'C'].map((label) => ({ label }));
  hall.show({
    key: 'key',
    question: 'Which?',
    options,
    digits: 0,
    timing,
    deadline: { remainingMs: ROUND_MS, running: true },
  });
  const round = room.round?.id ?? '';
  for (const { atMs, ms } of stalls) world.after(atMs, () => computer.stall(ms));
  const picks = planTaps(hall, referee, plan);
  await world.pass(20_000);
  const isSettled = ({ phone: { state } }: Seated) =>
    state.view?.last?.round === round && state.ballot?.state !== 'sending';
  await passUntil(
    hall,
    () => hall.seated.every(isSettled),
    'every phone learns the result, and what became of its ballot',
  );
  const settledMs = world.now() - openedAt;
  await world.pass(5000);

  const countedMs = (hall.closedAt.get(round) ?? Infinity) - openedAt - DEADLINE_MS;
  const stalledMs = Math.max(0, ...stalls.map(({ atMs, ms }) => atMs + ms - DEADLINE_MS));
  const mostMs = stalledMs + COMMIT_MS + (timing === 'film' ? MOST_COUNTING_MS : 200);
  assert(countedMs <= mostMs, `counting ends in time, not after ${countedMs} ms`);
  assert.equal(hall.checkedAgain, 0, 'no text is checked twice');
  const lost = checkTruth(hall, picks, openedAt + DEADLINE_MS).length;
  return {
    tapped: picks.size,
    counted: picks.size - lost,
    lost,
    countedMs,
    settledMs,
    peak: referee.judge(openedAt),
  };
}
