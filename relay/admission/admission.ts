// Who gets into the hub. It joins the rules for rooms, seats and guesses, each of which needs to know of the others.
import type { RefusalReason } from '../../shared/protocol/relay-refusal';
import type { RelayLimits } from '../messages/limits';
import type { Peer } from '../messages/peer';
import type { Address } from './addresses';
import { Guesses } from './guesses';
import { Rooms } from './rooms';
import { type Guest, Seats } from './seats';

export class Admission {
  private readonly rooms: Rooms;
  private readonly seats: Seats;
  private readonly guesses: Guesses;

  constructor(limits: RelayLimits) {
    const isHosted = (code: string): boolean => this.rooms.has(code);
    this.rooms = new Rooms(limits);
    this.seats = new Seats(limits, isHosted);
    this.guesses = new Guesses(limits, isHosted);
  }

  /** Finds the guest a seat, or says why not. Guesses come first: any other answer shows if the code has a host. */
  admitGuest(guest: Guest): RefusalReason | undefined {
    return this.guesses.allows(guest.address, guest.code) ? this.seats.makeRoom(guest) : 'guessing';
  }

  /** The line of a guest who has just been admitted is open. */
  guestCame(guest: Guest, line: Peer): void {
    this.seats.take(guest, line);
  }

  /** Gives a proven host a room, or says why not. */
  admitHost(code: string, address: Address): RefusalReason | undefined {
    const why = this.rooms.take(code, address);
    // The phones in a hall usually have their host's address.
    if (!why) this.guesses.remember(address, code);
    return why;
  }

  hostLeft(code: string): void {
    if (this.seats.hasGuests(code)) this.rooms.keep(code);
    else this.rooms.release(code);
  }
}
