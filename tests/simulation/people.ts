// What the guests, the host and the audience do in one tick of a simulated party.
import type { RosterEntry } from '../../shared/protocol/down';
import { METHODS } from '../../shared/protocol/parts';
import type { Command } from '../../shared/protocol/up';
import type { VirtualPhone } from '../support/virtual/virtual-network';
import type { Dice } from './dice';
import type { RefereedParty } from './refereed-party';

type Round = { id: string; options: { label: string }[]; digits: number; typed?: object };

/** Some guests let most rounds go by, with their phones awake. */
const isDistracted = (id: string) => /[25]$/.test(id);

export class People {
  readonly locked = new Set<string>();
  /** By round and guest: who has tapped, and the pick that a phone has shown as counted with none tapped since. */
  readonly tapped = new Set<string>();
  readonly promised = new Map<string, string>();
  /** The sources that the host has asked for. */
  readonly wanted = { chat: false, sms: false };
  private readonly reloaded = new Set<string>();
  private count = 0;

  constructor(
    private readonly party: RefereedParty,
    private readonly dice: Dice,
  ) {}

  tick(): void {
    for (const phone of [...this.party.phones]) this.guestActs(phone);
    if (this.party.script.isStopped) return;
    this.hostActs();
    this.audienceActs();
  }

  /** The goodbye of a phone that locks may or may not get out. */
  toggleLock(phone: VirtualPhone): void {
    if (this.locked.delete(phone.id))
      return Object.assign(phone, { cutOff: false, waking: true }).guest.wake();
    this.locked.add(phone.id);
    phone.guest.sleep();
    this.party.world.after(this.dice.upTo(20), () => (phone.cutOff = this.locked.has(phone.id)));
  }

  switchSource(): void {
    const { party, dice, wanted } = this;
    const source = dice.oneOf(['chat', 'chat', 'sms'] as const);
    if (party.room.ended) return;
    wanted[source] = !wanted[source];
    const counts = dice.oneOf(['each', 'each', 'one', 'advice'] as const);
    const channel = wanted.chat ? party.twitch.channel : null;
    party.hostDoes({
      type: 'audience',
      change: { channel, sms: wanted.sms, counts, delaySeconds: dice.oneOf([0, 2]) },
    });
  }

  someRule(): Command {
    const { dice } = this;
    const changes = [
      { method: dice.oneOf(METHODS) },
      { overrides: dice.upTo(3) },
      { hiddenTally: dice.oneIn(2) },
      { extraSeconds: dice.oneOf([0, 8]) },
      { locked: dice.oneIn(3) },
      { approveFirst: dice.oneIn(2) },
      { talkItOver: dice.oneIn(2) },
    ];
    return { type: 'settings', change: dice.oneOf(changes) };
  }

  private pickIn({ digits, options }: Round): string {
    return digits ? `0${this.dice.upTo(3)}` : String(this.dice.upTo(options.length));
  }

  /** One of a dozen names, so that some are sent twice. When the host has refused them all, guests think of others. */
  private someSuggestion(): string {
    const dozensRefused = Math.floor((this.party.room.round?.struck?.length ?? 0) / 12);
    return `Name ${12 * dozensRefused + this.dice.upTo(12)}`;
  }

  /** Approves or declines one of the things that `roster` lists as waiting. */
  private someReview(roster: RosterEntry[] = []): Command | undefined {
    const all = roster.flatMap(({ id, waiting = [] }) => waiting.map((each) => ({ ...each, guest: id })));
    return all[0] && { type: 'review', ...this.dice.oneOf(all), approved: !this.dice.oneIn(3) };
  }

  private afterSplit(round: string): Command {
    return { type: this.dice.oneIn(3) ? 'vote-again' : 'go-on', round };
  }

  private someCommand(round: Round | null | undefined): Command {
    const { dice, party } = this;
    const [id, pick] = round ? [round.id, this.pickIn(round)] : ['none', '0'];
    if (round?.typed && dice.oneIn(2)) return { type: 'strike', round: id, pick };
    return dice.oneOf<Command>([
      { type: 'close', round: id },
      { type: 'pick', round: id, pick },
      this.afterSplit(id),
      { type: 'remove', guest: dice.oneOf(party.phones).id, removed: dice.oneIn(2) },
      dice.oneIn(2) ? { type: 'new-code' } : this.someRule(),
      this.someRule(),
      this.someRule(),
    ]);
  }

  private guestActs(phone: VirtualPhone): void {
    const { party, dice } = this;
    const { id, guest } = phone;
    const { ballot, view, receipt } = guest.state;
    const round = view?.round;
    // A reloaded page may be shown an older ballot while the latest is still in the air.
    if (ballot?.state === 'counted' && !this.reloaded.has(id))
      this.promised.set(`${ballot.round} ${id}`, ballot.pick);
    if (dice.oneIn(this.locked.has(id) ? 25 : 70)) return this.toggleLock(phone);
    if (this.locked.has(id)) return;
    const seesNewCode = party.code !== undefined && phone.code !== party.code;
    if (party.code && dice.oneIn(seesNewCode ? 8 : 300)) {
      party.rejoin(phone, 'Again');
      this.reloaded.add(id);
    } else if (round?.typed && round.options.length < 8 && dice.oneIn(12)) {
      guest.act({ type: 'suggest', round: round.id, text: this.someSuggestion() });
    } else if (round && (round.digits || round.options.length) && dice.oneIn(isDistracted(id) ? 200 : 16)) {
      guest.vote(this.pickIn(round), dice.oneIn(6));
      this.tapped.add(`${round.id} ${id}`);
      this.promised.delete(`${round.id} ${id}`);
      this.reloaded.delete(id);
    } else if (dice.oneIn(receipt?.roster ? 40 : 1000)) {
      guest.act({ type: 'command', command: this.someReview(receipt?.roster) ?? this.someCommand(round) });
    } else if (dice.oneIn(200)) {
      guest.act({ type: 'rename', name: `Own${++this.count}` });
    } else if (dice.oneIn(300)) {
      guest.act(dice.oneIn(3) ? { type: 'return' } : { type: 'leave', forGood: true });
    }
  }

  private hostActs(): void {
    const { party, dice } = this;
    if (dice.oneIn(50)) party.hostDoes({ type: 'command', command: this.someCommand(party.room.round) });
    if (party.room.round?.isTalking && dice.oneIn(16))
      party.hostDoes({ type: 'command', command: this.afterSplit(party.roundId) });
    const review =
      party.room.settings.approveFirst && dice.oneIn(8) && this.someReview(party.controls.roster);
    if (review) party.hostDoes({ type: 'command', command: review });
    if (dice.oneIn(120))
      party.hostDoes({ type: 'ask', question: `Question ${++this.count}`, options: ['Yes', 'A'] });
    if (dice.oneIn(150)) party.hostDoes({ type: 'appoint', guest: dice.oneOf(party.phones).id });
    if (dice.oneIn(120)) this.switchSource();
  }

  /** They type what the screen shows, and it arrives late. */
  private audienceActs(): void {
    const { party, dice } = this;
    const { round } = party.room;
    if (dice.oneIn(100)) party.ban(dice.upTo(6));
    if (dice.oneIn(200)) {
      party.joinMs = dice.oneOf([50, 6000]);
      party.twitch.askToReconnect();
    }
    if (!round?.audience || !dice.oneIn(4)) return;
    const pick = this.pickIn(round);
    const number = round.digits ? pick : String(round.audience.first + Number(pick));
    const [voter, text] = [dice.upTo(6), (dice.oneIn(4) && round.options[Number(pick)]?.label) || number];
    const id = `text ${dice.oneIn(5) ? dice.upTo(this.count) : ++this.count}`;
    const send = dice.oneIn(3)
      ? () => party.text(`s${voter}`, number, id)
      : () => party.viewerSays(voter, text);
    party.world.after(party.world.random() * 3000, send);
  }
}
