// Who gets a room or a seat, at the relay's real limits, with lines that are plain objects.
import { EventEmitter } from 'node:events';
import { beforeEach, describe, expect, test, vi } from 'vitest';
import type { Address } from '../../../relay/admission/addresses';
import { Admission } from '../../../relay/admission/admission';
import { WaitingHosts } from '../../../relay/admission/waiting-hosts';
import { RELAY_LIMITS } from '../../../relay/messages/limits';
import { MAX_GUESTS } from '../../../shared/limits';
import { afterwards } from '../../support/cleanup';

class Line extends EventEmitter {
  bufferedAmount = 0;
  /** Why it was refused or turned away. */
  why: string | undefined;
  send = () => undefined;
  terminate = () => void this.emit('close');
  close(_: number, reason: string) {
    [this.why] = reason.split(' ');
    this.terminate();
  }
}

const times = <T>(count: number, make: (index: number) => T): T[] =>
  Array.from({ length: count }, (_, index) => make(index));

/** How many of the lines are in, and how many are out for each reason. */
function outcomes(lines: { why?: string }[]) {
  const counts: Record<string, number> = {};
  for (const { why = 'in' } of lines) counts[why] = (counts[why] ?? 0) + 1;
  return counts;
}

function relay(limits = {}) {
  const admission = new Admission({ ...RELAY_LIMITS, ...limits });
  const host = (address: Address, code: string) => ({ why: admission.admitHost(code, address) });
  function guest(address: Address, code: string, id = 'id') {
    const line = Object.assign(new Line(), { why: admission.admitGuest({ address, code, id }) });
    if (!line.why) admission.guestCame({ address, code, id }, line);
    return line;
  }
  const crowd = (count: number, address: Address, code: string) =>
    times(count, (index) => guest(address, code, `${address} ${index}`));
  return { admission, host, guest, crowd };
}

beforeEach(() => {
  vi.useFakeTimers({ toFake: ['performance', 'setTimeout', 'clearTimeout'] });
  afterwards(() => vi.useRealTimers());
});

describe('one client', () => {
  test('gets only its share of rooms and seats, and a hall still gets in', () => {
    const { host, crowd } = relay();
    expect(outcomes(times(100, (index) => host('greedy', `own ${index}`)))).toEqual({
      in: 15,
      'address-full': 85,
    });
    const seats = times(5, (index) => crowd(1000, 'greedy', `own ${index}`)).flat();
    expect(outcomes(seats)).toEqual({ in: 2250, 'address-full': 2750 });
    expect(outcomes([host('hall', 'film'), ...crowd(MAX_GUESTS, 'hall', 'film')])).toEqual({ in: 2001 });
  });

  test('gains no seats by giving every line one name', () => {
    const { host, guest } = relay({ guestsPerAddress: 3 });
    host('greedy', 'own');
    expect(outcomes(times(10, () => guest('greedy', 'own')))).toEqual({ in: 6, 'address-full': 4 });
  });

  test('that is hidden by a proxy meets only the limits of the whole relay', () => {
    const { host, guest, crowd } = relay();
    expect(outcomes(times(101, (index) => host(undefined, `own ${index}`)))).toEqual({
      in: 100,
      'relay-full': 1,
    });
    expect(outcomes(times(200, (index) => guest(undefined, `wrong ${index}`)))).toEqual({ in: 200 });
    const seats = times(3, (index) => crowd(2501, undefined, `own ${index}`)).flat();
    expect(outcomes(seats)).toEqual({ in: 5000, 'room-full': 2, 'relay-full': 2501 });
  });
});

describe('a hall behind one router', () => {
  test('gets back in at once, while the relay still holds all its dead lines', () => {
    const { host, crowd } = relay();
    host('hall', 'film');
    const dead = crowd(MAX_GUESTS, 'hall', 'film');
    expect(outcomes(crowd(MAX_GUESTS, 'hall', 'film'))).toEqual({ in: 2000 });
    // The seats are still taken once the dead lines have gone.
    for (const line of dead) line.terminate();
    host('hall', 'other');
    expect(outcomes(crowd(251, 'hall', 'other'))).toEqual({ in: 250, 'address-full': 1 });
  });

  test('gets in before its host after a restart, while many mistype the code', () => {
    const { host, guest } = relay();
    const hall = times(MAX_GUESTS, (index) => {
      if (index % 10 === 0) guest('hall', `mistyped ${index}`);
      return guest('hall', 'film', String(index));
    });
    expect(outcomes([...hall, host('elsewhere', 'film')])).toEqual({ in: 2001 });
  });

  test('is not kept out by a guesser in it, however long that goes on', () => {
    const { host, guest, crowd } = relay();
    host('hall', 'film');
    times(500, (index) => {
      vi.advanceTimersByTime(500);
      guest('hall', `guess ${index}`);
    });
    expect(outcomes([guest('hall', 'one more'), ...crowd(MAX_GUESTS, 'hall', 'film')])).toEqual({
      in: 2000,
      guessing: 1,
    });
  });
});

describe('guests without a host', () => {
  test('give way on a full relay, the longest waiting first, and only to guests who have one', () => {
    const { host, guest } = relay({ guests: 3 });
    host('home', 'film');
    const lines = [
      guest('a', 'film'),
      guest('b', 'old'),
      guest('c', 'newer'),
      guest('d', 'newest'),
      guest('e', 'film', 'e'),
    ];
    expect(lines.map(({ why }) => why)).toEqual([undefined, 'no-host', undefined, 'no-host', undefined]);
    expect(['f', 'g'].map((id) => guest(id, 'film', id).why)).toEqual([undefined, 'relay-full']);
  });

  test('give way to a guest of their own address, if that has its share', () => {
    const { host, guest } = relay({ guestsPerAddress: 1 });
    host('home', 'film');
    const lines = [
      guest('other', 'wrong'),
      guest('a', 'typo'),
      guest('a', 'film'),
      guest('a', 'film', 'second'),
    ];
    expect(lines.map(({ why }) => why)).toEqual([undefined, 'no-host', undefined, 'address-full']);
  });

  test('are not those whose host has just dropped: its room and their seats are kept for a minute', () => {
    const { admission, host, guest } = relay({ guests: 1, rooms: 2 });
    for (const code of ['film', 'other']) host(code, code);
    const waiting = guest('a', 'film');
    admission.hostLeft('film');
    expect(host('moved', 'film').why).toBeUndefined();
    vi.advanceTimersByTime(30_000);
    admission.hostLeft('film');
    vi.advanceTimersByTime(59_999);
    expect([guest('b', 'other').why, host('c', 'third').why]).toEqual(['relay-full', 'relay-full']);
    vi.advanceTimersByTime(1);
    expect([guest('b', 'other').why, host('c', 'third').why, waiting.why]).toEqual([
      undefined,
      undefined,
      'no-host',
    ]);
  });

  test('a room that nobody is in is free as soon as its host leaves', () => {
    const { admission, host } = relay({ rooms: 1 });
    host('a', 'film');
    admission.hostLeft('film');
    expect(host('b', 'other').why).toBeUndefined();
  });
});

describe('guessing', () => {
  test('gets a hundred tries and then one a second, and a refusal does not show which code is right', () => {
    const { host, guest } = relay();
    host('home', 'film');
    let tried = 0;
    const guess = (count: number) => outcomes(times(count, () => guest('guesser', `guess ${tried++}`)));
    expect(guess(1000)).toEqual({ in: 100, guessing: 900 });
    expect([
      guest('guesser', 'film').why,
      guest('guesser', 'guess 0').why,
      guest('other', 'film').why,
    ]).toEqual(['guessing', undefined, undefined]);
    vi.advanceTimersByTime(3000);
    expect(guess(10)).toEqual({ in: 3, guessing: 7 });
    vi.advanceTimersByTime(3_600_000);
    expect(guess(200).in).toBe(100);
  });

  test('is remembered for only so many addresses, the least recently seen going first', () => {
    const { guest } = relay({ guessBurst: 1, addressesRemembered: 2 });
    for (const address of ['a', 'b', 'a', 'c']) guest(address, 'first');
    expect(['a', 'b'].map((address) => guest(address, 'second').why)).toEqual(['guessing', undefined]);
  });

  test('is remembered for only so many codes', () => {
    const { guest } = relay({ guessBurst: 3, codesRemembered: 2 });
    for (const code of ['a', 'b', 'a', 'c']) guest('guesser', code);
    expect(['a', 'b', 'c'].map((code) => guest('guesser', code).why)).toEqual([
      undefined,
      'guessing',
      undefined,
    ]);
  });
});

test('a flood of hosts that prove nothing pushes out only its own', () => {
  const waiting = new WaitingHosts(RELAY_LIMITS);
  function knock(address: string) {
    const line = new Line();
    waiting.add(line, address);
    return line;
  }
  const real = knock('home');
  expect(outcomes(times(1000, () => knock('flood')))).toEqual({ in: 15, busy: 985 });
  const many = times(1000, (index) => knock(`flood ${index % 50}`));
  expect([real.why, outcomes(many).in <= RELAY_LIMITS.unprovenHosts]).toEqual([undefined, true]);
});
