import type { Asking } from '../protocol/up';
import type { Cadence } from '../transport/transport';
import type { World } from '../world';
import type { RoomLoad } from './room-load';

/** What each part of a phone is handed. */
export interface PartPorts {
  world: World;
  id: string;
  /** The device's private key, which also masks its picks in receipts. */
  secret: string;
  name(): string;
  /** A spectator keeps up with the party without joining it. */
  watching?: boolean;
  cadence(): Cadence;
  load: RoomLoad;
  /** The share of the room's budget for a message that is not a ballot. It is smaller while a ballot is unanswered. */
  spareShare(): number;
  /** `tries` counts the times that this message has been sent before. */
  send(message: Asking, tries: number): void;
}
