// One seeded party over a network that drops 30%, repeats, delays and reorders, with phones that lock, wake and
// reload, guests who leave, and a worker that is stopped. It throws if a promise is broken.
import assert from 'node:assert/strict';
import { METHODS } from '../../shared/protocol/parts';
import { liveOf, viewOf } from '../../shared/room/view';
import { PUBNUB_CADENCE, RELAY_CADENCE } from '../../shared/transport/transport';
import { Referee } from './referee';
import { PERFECT, VirtualParty, timed } from './virtual-party';

const STORM = { drop: 0.3, repeat: 0.15, delayMs: 1200 };
const ROUNDS = 4;
const TICK_MS = 200;
const FILM_MS = 9000;
const HOLD_SECONDS = 15;
const RECOVERY_MS = 3000;

const plain = (value: unknown) => JSON.parse(JSON.stringify(value ?? null));

class Simulation {
  readonly totals = { ballots: 0, counted: 0 };
  private readonly party: VirtualParty;
  private readonly referee: Referee;
  private readonly locked = new Set<string>();
  private refereed = 0;
  /** Every pick that a guest tapped this round, and the latest that its phone showed as counted with none tapped since. */
  private readonly tapped = new Map<string, string[]>();
  private readonly promised = new Map<string, string>();
  private readonly reloaded = new Set<string>();

  constructor(seed: number) {
    const rules = {
      method: METHODS[(seed >> 1) % METHODS.length] ?? 'majority',
      overrides: seed % 7 < 2 ? 1 : 0,
    };
    this.referee = new Referee(rules);
    this.party = new VirtualParty({
      seed,
      cadence: seed % 2 ? RELAY_CADENCE : PUBNUB_CADENCE,
      hiddenTally: seed % 5 === 0,
      extraSeconds: seed % 3 === 0 ? HOLD_SECONDS : 0,
      ...rules,
    });
  }

  async run(): Promise<void> {
    const { party } = this;
    party.network = STORM;
    for (let count = 2 + this.upTo(6); count > 0; count--) party.join();
    await party.world.pass(8000);
    for (let number = 0; number < ROUNDS; number++) {
      party.network = STORM;
      await this.checkRecovery(await this.playRound());
      await this.passTime();
    }
  }

  private upTo(count: number): number {
    return Math.floor(this.party.world.random() * count);
  }

  private oneIn(count: number): boolean {
    return this.upTo(count) === 0;
  }

  /** Tells the referee of the messages that had reached the host by its nth. */
  private catchUp(count = this.party.received.length): void {
    for (const { id, message } of this.party.received.slice(this.refereed, count))
      this.referee.hear(id, message);
    this.refereed = count;
  }

  /** The goodbye of a phone that locks may or may not get out. */
  private toggleLock(phone: VirtualParty['phones'][number]): void {
    if (this.locked.delete(phone.id)) {
      phone.cutOff = false;
      return phone.guest.wake();
    }
    this.locked.add(phone.id);
    phone.guest.sleep();
    this.party.world.after(this.upTo(20), () => (phone.cutOff = this.locked.has(phone.id)));
  }

  private behave(phone: VirtualParty['phones'][number], round: string, digits: number): void {
    const { id, guest } = phone;
    const { ballot, view } = guest.state;
    // A reloaded page may be shown an older ballot while the latest is still in the air.
    if (ballot?.round === round && ballot.state === 'counted' && !this.reloaded.has(id))
      this.promised.set(id, ballot.pick);
    if (this.oneIn(this.locked.has(id) ? 25 : 70)) return this.toggleLock(phone);
    if (this.locked.has(id)) return;
    if (view?.round?.id === round && this.oneIn(16)) {
      const pick = digits ? `0${this.upTo(3)}` : String(this.upTo(3));
      guest.vote(pick, this.oneIn(6));
      this.tapped.set(id, [...(this.tapped.get(id) ?? []), pick]);
      this.promised.delete(id);
      this.reloaded.delete(id);
    } else if (this.oneIn(300)) {
      guest.stop();
      this.party.phones.splice(this.party.phones.indexOf(phone), 1);
      this.party.join('Again', id);
      this.reloaded.add(id);
    } else if (this.oneIn(400)) {
      guest.act({ type: 'leave', forGood: true });
    }
  }

  private async playRound(): Promise<string> {
    const { party, referee } = this;
    const { world } = party;
    for (const record of [this.tapped, this.promised, this.reloaded]) record.clear();
    const digits = this.oneIn(4) ? 2 : 0;
    const openedAt = world.now();
    this.catchUp();
    const held = party.room.settings.extraSeconds > 0 && referee.present.length > 0;
    const offering = party.offer({ ...timed(FILM_MS), digits });
    const round = party.room.round?.id ?? '';
    referee.begin(round);
    const choice = await offering;

    while (party.room.round) {
      assert(
        world.now() - openedAt < (held ? HOLD_SECONDS * 1000 : FILM_MS) + TICK_MS,
        'the round closes in time',
      );
      for (const phone of [...party.phones]) this.behave(phone, round, digits);
      if (this.oneIn(80)) {
        const left = held ? timed(FILM_MS, false) : timed(Math.round(openedAt + FILM_MS - world.now()));
        party.page = party.page && { ...party.page, choice: { ...choice, ...left } };
        party.restartHost();
      }
      await world.pass(TICK_MS);
    }

    const { last } = party.room;
    const closed = party.closings.get(round);
    assert(last && closed, 'the round is decided');
    this.catchUp(closed.heard);
    const early = closed.at - openedAt < (held ? HOLD_SECONDS * 1000 : FILM_MS - 1000) - 1;
    assert(!early || (held && referee.everyoneVoted), 'everyone in the room is waited for');
    const picks = Object.fromEntries(Object.entries(last.ballots).map(([id, { pick }]) => [id, pick]));
    assert.deepEqual(picks, referee.picks, "each guest's latest ballot stands");
    for (const [id, pick] of this.promised)
      assert.equal(picks[id], pick, 'a counted ballot stands as it was shown');
    for (const [id, pick] of Object.entries(picks))
      assert(this.tapped.get(id)?.includes(pick), 'no ballot is made up');
    const votes = last.result.split.reduce((sum, share) => sum + share.votes, 0);
    assert.equal(votes, Object.keys(picks).length, 'each ballot is counted once');

    const { winner } = last.result;
    assert(winner === null ? votes === 0 : referee.mayWin().includes(winner), 'the right option wins');
    const clicks = new Set(party.clicks.filter(({ key }) => key === choice.key).map(({ pick }) => pick));
    assert.deepEqual([...clicks], winner === null ? [] : [winner], 'only the winner is clicked');
    referee.end(winner);
    this.totals.ballots += this.tapped.size;
    this.totals.counted += votes;
    return round;
  }

  /** The network mends, and nobody is told. Every phone that is awake soon shows the truth. */
  private async checkRecovery(round: string): Promise<void> {
    const { party } = this;
    party.show({});
    await party.world.pass(this.upTo(3000));
    party.network = PERFECT;
    await party.world.pass(RECOVERY_MS);
    const { room } = party;
    for (const { id, guest } of party.phones.filter((phone) => !this.locked.has(phone.id))) {
      const { view, live, ballot } = guest.state;
      assert.deepEqual(plain(view), plain(viewOf(room)), 'every phone shows the true view');
      assert.equal(live?.present, liveOf(room, party.world.now()).present, 'every phone shows who is here');
      if (ballot?.round !== round || ballot.state === 'late') continue;
      assert.deepEqual(
        [ballot.state, ballot.pick],
        ['counted', room.last?.ballots[id]?.pick],
        'every phone shows its true ballot',
      );
    }
    this.catchUp();
    assert.equal(
      liveOf(room, party.world.now()).present,
      this.referee.present.length,
      'the right guests have left',
    );
  }

  /** Between choices, some phones are put down and some picked up. */
  private async passTime(): Promise<void> {
    const { party } = this;
    for (const phone of party.phones) if (this.oneIn(2)) this.toggleLock(phone);
    await party.world.pass(this.oneIn(10) ? 150_000 : 1000);
  }
}

export async function simulateParty(seed: number): Promise<{ ballots: number; counted: number }> {
  const simulation = new Simulation(seed);
  await simulation.run();
  return simulation.totals;
}
