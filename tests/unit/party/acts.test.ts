// Whatever a guest does reaches the host, or the phone lists it as failed.
import { describe, expect, test } from 'vitest';
import type { Act } from '../../../shared/protocol/up';
import { appointCohost } from '../../../shared/room/commands';
import { PUBNUB_CADENCE, RELAY_CADENCE } from '../../../shared/transport/transport';
import { joined } from '../../support/virtual/lone-ends';
import { type VirtualParty, partyOf, roundOf } from '../../support/virtual/virtual-party';

const STEP = { type: 'step', key: 'key' } as const;
const CLAP = { type: 'react', emoji: '👏' } as const;
const PAUSE = { type: 'playback', play: false } as const;
const LEAVE = { type: 'leave', forGood: true } as const;
const rename = (name: string) => ({ type: 'rename', name }) as const;

describe('acts', () => {
  const acts = (phone: ReturnType<typeof joined>) => phone.sent.filter((message) => message.type === 'act');

  test("go one at a time, numbered on from the host's record", async () => {
    const phone = joined();
    const acknowledge = (acted: number) => phone.tell({ receipt: { me: { ...phone.me, acted } } });
    acknowledge(5);
    for (const name of 'ab') phone.guest.act(rename(name));
    acknowledge(5);
    expect(acts(phone)).toHaveLength(1);
    acknowledge(6);
    acknowledge(7);
    await phone.world.pass(3000);
    expect(acts(phone)).toMatchObject([
      { n: 6, act: rename('a') },
      { n: 7, act: rename('b') },
    ]);
  });

  test('that wait are at most eight, and the guest is told of a ninth', () => {
    const phone = joined();
    for (const name of '012345678') phone.guest.act(rename(name));
    expect(phone.guest.state.unsent).toHaveLength(8);
    expect(phone.guest.state.failed).toEqual([{ act: rename('8'), why: 'lost' }]);
  });

  test('are not doubled by an impatient second tap, but paging is', () => {
    const phone = joined();
    const page = { type: 'scroll', down: true } as const;
    for (const act of [STEP, STEP, CLAP, { ...CLAP, emoji: '😱' } as const, page, page]) phone.guest.act(act);
    expect(phone.guest.state.unsent).toEqual([STEP, CLAP, page, page]);
  });

  test.each([
    ['who is not in the room', { receipt: { status: 'removed', me: undefined } }],
    ['whose party has been replaced', { view: { party: 'other' }, receipt: {} }],
  ] as const)('of a guest %s are given up, and the guest is told', async (_, news) => {
    const phone = joined();
    phone.guest.act(rename('a'));
    expect(await phone.sentBy(() => phone.tell(news), 3000)).not.toContain('act');
    expect(phone.guest.state).toMatchObject({ unsent: [], failed: [{ act: rename('a'), why: 'lost' }] });
  });

  test.each([
    [PAUSE, 10_000],
    [CLAP, 10_000],
    [{ type: 'command', command: { type: 'skip' } }, 10_000],
    [STEP, 180_000],
    [{ type: 'command', command: { type: 'end' } }, 180_000],
  ] as [Act, number][])('such as %j are given up after %i ms, even behind another', async (act, ms) => {
    const phone = joined();
    for (const each of [rename('a'), act]) phone.guest.act(each);
    await phone.world.pass(ms - 1);
    expect(phone.guest.state.failed).toEqual([]);
    await phone.world.pass(1);
    expect(phone.drawn.at(-1)).toMatchObject({ unsent: [rename('a')], failed: [{ act, why: 'lost' }] });
    phone.guest.dismiss();
    expect(phone.drawn.at(-1)?.failed).toEqual([]);
  });

  test.each([RELAY_CADENCE, PUBNUB_CADENCE])(
    'cost six messages however long the drop, and go on at the first answer (%#)',
    async (cadence) => {
      const phone = joined({}, cadence);
      for (const name of 'ab') phone.guest.act(rename(name));
      for (let minute = 0; minute < 10; minute++) {
        await phone.world.pass(60_000);
        phone.guest.connected();
      }
      expect(acts(phone)).toHaveLength(6);
      phone.tell({ receipt: {} });
      expect(acts(phone).slice(6)).toMatchObject([{ n: 1, act: rename('a'), ageMs: 600_000 }]);
    },
  );

  test('that wait when the page is hidden still go, also over a new connection', async () => {
    const phone = joined();
    phone.guest.act(rename('a'));
    phone.guest.sleep();
    phone.tell({ receipt: { me: { ...phone.me, acted: 1 } } });
    expect(acts(phone).map(({ act }) => act)).toEqual([rename('a'), { type: 'leave' }]);
    phone.guest.wake();
    phone.guest.act(LEAVE);
    phone.guest.sleep();
    await phone.world.pass(60_000);
    expect(await phone.sentBy(() => phone.guest.connected())).toEqual(['act']);
    expect([phone.last('act').act, phone.guest.state.failed]).toEqual([LEAVE, []]);
  });

  test('of the moment do not outlast a sleep, in which the clock may stand still', () => {
    const phone = joined();
    phone.guest.act(PAUSE);
    phone.guest.sleep();
    phone.guest.wake();
    expect(phone.guest.state).toMatchObject({ unsent: [], failed: [{ act: PAUSE }] });
  });

  test.each([
    [0, []],
    [5000, [{ act: STEP, why: 'step-gone' }]],
  ])('for a step that has gone are reported only if they were delayed: %i ms', async (ms, failed) => {
    const phone = joined();
    await phone.sentBy(() => phone.guest.act(STEP), ms);
    phone.tell({ receipt: { me: { ...phone.me, acted: 1, refused: { n: 1, why: 'step-gone' } } } });
    expect(phone.guest.state.failed).toEqual(failed);
  });
});

describe.each([RELAY_CADENCE, PUBNUB_CADENCE])('with a real host (%#)', (cadence) => {
  async function during(party: VirtualParty, ms: number, meanwhile: () => unknown) {
    party.phones[0].cutOff = true;
    await meanwhile();
    await party.world.pass(ms);
    party.phones[0].cutOff = false;
    await party.world.pass(15_000);
  }

  test.each([7000, 12_000, 65_000])('every lasting act outlasts a drop of %i ms', async (ms) => {
    const [party, guest] = await partyOf(2, { cadence });
    const { id } = party.phones[0];
    party.host.apply((room) => appointCohost(room, id));
    await party.offer({ options: [], typed: { maxLength: 20 } });
    await during(party, ms, () => {
      guest.act({ type: 'suggest', round: roundOf(party), text: 'Rosebud' });
      guest.act(rename('Wren'));
      guest.act({ type: 'command', command: { type: 'settings', change: { locked: true } } });
      guest.act(LEAVE);
    });
    expect(party.room.round?.options).toEqual([{ label: 'Rosebud' }]);
    expect(party.room.settings.locked).toBe(true);
    expect(guest.state).toMatchObject({
      unsent: [],
      failed: [],
      receipt: { me: { name: 'Wren', saidGoodbye: true } },
    });
  });

  test('a suggestion whose round closed during the drop comes back with its text', async () => {
    const [party, guest] = await partyOf(2, { cadence });
    await party.offer({ typed: { maxLength: 20 } });
    const act = { type: 'suggest', round: roundOf(party), text: 'Rosebud' } as const;
    await during(party, 12_000, async () => {
      guest.act(act);
      await party.order({ type: 'pick', round: act.round, pick: '0' });
    });
    expect(guest.state.failed).toEqual([{ act, why: 'round-closed' }]);
  });

  test.each([1, 3])(
    'a vote changed offline is late, and the earlier one is named, %i rounds on',
    async (rounds) => {
      const [party, guest] = await partyOf(2, { cadence });
      const nextRound = async () => {
        await party.order({ type: 'pick', round: roundOf(party), pick: '0' });
        await party.offer();
      };
      await party.offer();
      const earlier = party.room.round?.options[0];
      guest.vote('0');
      await party.world.pass(2000);
      await during(party, 5000, async () => {
        guest.vote('1');
        for (let round = 0; round < rounds; round++) await nextRound();
      });
      expect(guest.state.lateVote).toEqual({ earlier });
      await nextRound();
      await party.world.pass(1000);
      expect(guest.state.lateVote).toBeUndefined();
    },
  );
});
