// Which codes have a host, and how many of them each address may have.
import type { RefusalReason } from '../../shared/protocol/relay-refusal';
import type { RelayLimits } from '../messages/limits';
import type { Address } from './addresses';

interface Place {
  address: Address;
  /** Set while the place is kept for a host that has dropped. */
  expiry?: NodeJS.Timeout;
}

export class Rooms {
  private readonly places = new Map<string, Place>();

  constructor(private readonly limits: RelayLimits) {}

  has(code: string): boolean {
    return this.places.has(code);
  }

  /** Gives a proven host a place, or says why not. A host that comes back takes its own place again. */
  take(code: string, address: Address): RefusalReason | undefined {
    const others = [...this.places].filter(([each]) => each !== code).map(([, place]) => place.address);
    const own = address === undefined ? 0 : others.filter((each) => each === address).length;
    if (own >= this.limits.roomsPerAddress) return 'address-full';
    if (others.length >= this.limits.rooms) return 'relay-full';
    clearTimeout(this.places.get(code)?.expiry);
    this.places.set(code, { address });
    return undefined;
  }

  release(code: string): void {
    this.places.delete(code);
  }

  /** Keeps the place for a while, so that a host that reloads or restarts finds it, and its guests, still there. */
  keep(code: string): void {
    const place = this.places.get(code);
    if (place) place.expiry = setTimeout(() => this.release(code), this.limits.hostReturnMs).unref();
  }
}
