// One seeded party over a network that drops 30%, repeats, delays and reorders. It throws if a promise is broken.
import assert from 'node:assert/strict';
import { METHODS } from '../../shared/protocol/parts';
import { liveOf, viewOf } from '../../shared/room/view';
import { PUBNUB_PACE, RELAY_PACE } from '../../shared/transport/transport';
import { PERFECT, VirtualParty } from './virtual-party';

const STORM = { drop: 0.3, repeat: 0.15, delayMs: 1200 };
const ROUNDS = 3;
const TICK_MS = 200;

const plain = (value: unknown) => JSON.parse(JSON.stringify(value ?? null));

export async function simulateParty(seed: number): Promise<{ ballots: number; counted: number }> {
  const party = new VirtualParty({
    seed,
    pace: seed % 2 ? RELAY_PACE : PUBNUB_PACE,
    method: METHODS[(seed >> 1) % METHODS.length],
    hiddenTally: seed % 5 === 0,
    overrides: seed % 7 === 0 ? 1 : 0,
  });
  const { world, phones } = party;
  const upTo = (count: number) => Math.floor(world.random() * count);
  const totals = { ballots: 0, counted: 0 };
  party.network = STORM;
  for (let count = 2 + upTo(6); count > 0; count--) party.join();
  await world.pass(8000);

  for (let number = 0; number < ROUNDS; number++) {
    party.network = STORM;
    const digits = upTo(4) === 0 ? 2 : 0;
    const endsAt = world.now() + 9000;
    const deadline = () => ({ remainingMs: Math.max(0, Math.round(endsAt - world.now())), running: true });
    const choice = await party.offer({ timing: 'film', digits, deadline: deadline() });
    const round = party.room.round?.id;
    /** Every pick that a guest tapped, and the latest that its phone showed as counted with none tapped since. */
    const tapped = new Map<string, string[]>();
    const promised = new Map<string, string>();
    const reloaded = new Set<string>();

    while (world.now() < endsAt) {
      for (const phone of [...phones]) {
        const { ballot, view } = phone.guest.state;
        // A reloaded page may be shown an older ballot while the latest is still in the air.
        const isLatest = !reloaded.has(phone.id);
        if (ballot?.round === round && ballot?.state === 'counted' && isLatest)
          promised.set(phone.id, ballot.pick);
        if (view?.round?.id === round && upTo(18) === 0) {
          const pick = digits ? `0${upTo(3)}` : String(upTo(3));
          phone.guest.vote(pick, upTo(6) === 0);
          tapped.set(phone.id, [...(tapped.get(phone.id) ?? []), pick]);
          promised.delete(phone.id);
          reloaded.delete(phone.id);
        } else if (upTo(300) === 0) {
          phone.guest.stop();
          phones.splice(phones.indexOf(phone), 1);
          party.join('Again', phone.id);
          reloaded.add(phone.id);
        }
      }
      if (upTo(80) === 0) {
        party.page = party.page && { ...party.page, choice: { ...choice, deadline: deadline() } };
        party.restartHost();
      }
      await world.pass(TICK_MS);
    }

    const { last } = party.room;
    assert(last && last.result.round === round, 'the round closed');
    for (const [id, pick] of promised) {
      assert(last.ballots[id], 'a counted ballot is in the tally');
      assert.equal(last.ballots[id].pick, pick, 'a counted ballot stands as it was shown');
    }
    for (const [id, { pick }] of Object.entries(last.ballots))
      assert(tapped.get(id)?.includes(pick), 'no ballot is made up');
    const votes = last.result.split.reduce((sum, share) => sum + share.votes, 0);
    assert.equal(votes, Object.keys(last.ballots).length, 'each ballot is counted once');
    const clicks = new Set(party.clicks.filter(({ key }) => key === choice.key).map(({ pick }) => pick));
    assert.deepEqual([...clicks], votes > 0 ? [last.result.winner] : [], 'only the winner is clicked');
    totals.ballots += tapped.size;
    totals.counted += votes;

    // The connection comes back, and with it the truth within three seconds.
    party.show({});
    await world.pass(upTo(3000));
    party.network = PERFECT;
    party.host.connected();
    await world.pass(3000);
    for (const { id, guest } of phones) {
      const { view, live, ballot } = guest.state;
      assert.deepEqual(plain(view), plain(viewOf(party.room)), 'every phone shows the true view');
      assert.equal(live?.present, liveOf(party.room, world.now()).present, 'every phone shows who is here');
      if (ballot?.round !== round || ballot?.state === 'late') continue;
      assert.deepEqual(
        [ballot?.state, ballot?.pick],
        ['counted', last.ballots[id]?.pick],
        'every phone shows its true ballot',
      );
    }
  }
  return totals;
}
