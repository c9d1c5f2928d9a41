import type { Up } from '../protocol/up';
import type { Cadence } from '../transport/transport';
import type { World } from '../world';

/** What each part of a phone is handed. */
export interface PartPorts {
  world: World;
  id: string;
  secret: string;
  name(): string;
  /** A spectator keeps up with the party without joining it. */
  watching?: boolean;
  cadence(): Cadence;
  /** `tries` counts the times that this message has been sent before. */
  send(message: Up, tries: number): void;
}
