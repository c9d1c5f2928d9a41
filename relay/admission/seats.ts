// Guests' seats: how many a room, an address and the whole relay may have, and who gives way when they are short.
import type { RefusalReason } from '../../shared/protocol/relay-refusal';
import type { RelayLimits } from '../messages/limits';
import type { Peer } from '../messages/peer';
import type { Address } from './addresses';
import { Groups } from './groups';
import { turnAway } from './refusals';

/**
 * A phone that reconnects has two lines for a while: its old one, which the relay cannot yet know to be dead, or a
 * WebSocket beside plain requests. They share a seat, so that a hall that reconnects at once needs no more seats.
 */
const LINES_PER_SEAT = 2;

export interface Guest {
  code: string;
  id: string;
  address: Address;
}

interface Seat extends Guest {
  lines: Set<Peer>;
}

const nameOf = ({ code, id }: Guest): string => code + id;

export class Seats {
  private readonly all = new Set<Seat>();
  private readonly byRoom = new Groups<string, Seat>();
  private readonly byAddress = new Groups<Address, Seat>();
  /** Seats that can take another line, under their guest's name. */
  private readonly spare = new Groups<string, Seat>();

  constructor(
    private readonly limits: RelayLimits,
    private readonly isHosted: (code: string) => boolean,
  ) {}

  hasGuests(code: string): boolean {
    return this.byRoom.get(code).size > 0;
  }

  /** Sees that there is a seat for the guest, or says why there is none. A guest without a host may lose theirs. */
  makeRoom(guest: Guest): RefusalReason | undefined {
    const { code, address } = guest;
    if (this.spare.get(nameOf(guest)).size > 0) return undefined;
    if (this.byRoom.get(code).size >= this.limits.guestsPerRoom) return 'room-full';
    const own = this.byAddress.get(address);
    const hasItsShare = address !== undefined && own.size >= this.limits.guestsPerAddress;
    if (!hasItsShare && this.all.size < this.limits.guests) return undefined;
    if (!this.isHosted(code)) return 'no-host';
    if (this.unseatHostless(hasItsShare ? own : this.all)) return undefined;
    return hasItsShare ? 'address-full' : 'relay-full';
  }

  /** Seats a guest for whom `makeRoom` has just found room. */
  take(guest: Guest, line: Peer): void {
    const [seat = this.add(guest)] = this.spare.get(nameOf(guest));
    seat.lines.add(line);
    if (seat.lines.size === LINES_PER_SEAT) this.spare.delete(nameOf(seat), seat);
    line.on('close', () => {
      seat.lines.delete(line);
      if (seat.lines.size === 0) this.remove(seat);
      else if (this.all.has(seat)) this.spare.add(nameOf(seat), seat);
    });
  }

  /** The guest who has waited longest for a host is the least likely to get one. Returns whether there was any. */
  private unseatHostless(seats: Iterable<Seat>): boolean {
    for (const seat of seats) {
      if (this.isHosted(seat.code)) continue;
      this.remove(seat);
      for (const line of seat.lines) turnAway(line, 'no-host');
      return true;
    }
    return false;
  }

  private add(guest: Guest): Seat {
    const seat = { ...guest, lines: new Set<Peer>() };
    this.all.add(seat);
    this.byRoom.add(seat.code, seat);
    this.byAddress.add(seat.address, seat);
    this.spare.add(nameOf(seat), seat);
    return seat;
  }

  private remove(seat: Seat): void {
    this.all.delete(seat);
    this.byRoom.delete(seat.code, seat);
    this.byAddress.delete(seat.address, seat);
    this.spare.delete(nameOf(seat), seat);
  }
}
