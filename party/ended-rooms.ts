// A phone that was locked misses the end of a party, or its new code. So an ended room goes on answering for a while.
import { DEFAULT_SETTINGS } from '../shared/protocol/parts';
import { STAMP_LEAD } from '../shared/room/resume';
import { type Room, newRoom } from '../shared/room/room';
import { type Identity, identityOf } from '../shared/protocol/signing';
import type { Cancel } from '../shared/world';
import { HostedRoom } from './hosted-room';
import type { PartyPorts } from './ports';
import { type OldCode, oldCodesRecord } from './records/old-codes';

const ANSWER_MS = 60 * 60_000;
/** A room that had no guests stays only long enough to tell a stream's tally, and to repeat it. */
const EMPTY_ANSWER_MS = 4000;
/** Each old code that is answered needs a connection of its own. */
const MOST_OLD_CODES = 10;

export class EndedRooms {
  private readonly answering = new Map<string, { hosted: HostedRoom; cancel: Cancel }>();
  private oldCodes: OldCode[] = [];

  constructor(private readonly ports: PartyPorts) {}

  get size(): number {
    return this.answering.size;
  }

  /** After a restart: answers again under the old codes, and for `room` if it has only just ended. */
  async resume(room: Room, identity: Identity, site: string): Promise<void> {
    const { ports } = this;
    this.oldCodes = (await oldCodesRecord(ports.lastingStore).read())?.codes ?? [];
    for (const { secret, party, stamp, until } of this.oldCodes) {
      const leftMs = Math.min(until - ports.wallClock(), ANSWER_MS);
      if (leftMs <= 0 || secret === identity.secret) continue;
      const empty = newRoom(DEFAULT_SETTINGS, ports.world.now(), ports.world.random);
      const old: Room = { ...empty, party, stamp: stamp + STAMP_LEAD, ended: 'new-code' };
      this.answerFor(leftMs, new HostedRoom(old, identityOf(secret), site, ports));
    }
    if (this.timeLeftFor(room) > 0) this.add(new HostedRoom(room, identity, site, ports));
  }

  add(hosted: HostedRoom): void {
    this.answerFor(this.timeLeftFor(hosted.host.room), hosted);
  }

  /** Saves what it takes to answer under this code after a restart. */
  async rememberOldCode(room: Room, { secret }: Identity): Promise<void> {
    const now = this.ports.wallClock();
    const added = { secret, party: room.party, stamp: room.stamp, until: now + this.timeLeftFor(room) };
    const kept = this.oldCodes.filter((each) => each.until > now && each.secret !== secret);
    this.oldCodes = [...kept, added].slice(-MOST_OLD_CODES);
    await oldCodesRecord(this.ports.lastingStore).write({ version: 1, codes: this.oldCodes });
  }

  /** Two rooms must never speak under one code. */
  stopAnswering(code: string): void {
    const { hosted, cancel } = this.answering.get(code) ?? {};
    this.answering.delete(code);
    cancel?.();
    hosted?.close();
  }

  private timeLeftFor({ endedAt = -Infinity, guests }: Room): number {
    return endedAt + (Object.keys(guests).length > 0 ? ANSWER_MS : EMPTY_ANSWER_MS) - this.ports.world.now();
  }

  private answerFor(ms: number, hosted: HostedRoom): void {
    const cancel = this.ports.world.after(Math.max(0, ms), () => {
      this.stopAnswering(hosted.code);
      this.ports.changed([]);
    });
    const [oldest = ''] = this.answering.set(hosted.code, { hosted, cancel }).keys();
    if (this.size > MOST_OLD_CODES + 1) this.stopAnswering(oldest);
  }
}
