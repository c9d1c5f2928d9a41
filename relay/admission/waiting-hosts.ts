// Hosts that have yet to prove their codes. The newest always gets in, so idle impostors cannot keep a real one out.
import type { RelayLimits } from '../messages/limits';
import type { Peer } from '../messages/peer';
import type { Address } from './addresses';
import { Groups } from './groups';
import { turnAway } from './refusals';

export class WaitingHosts {
  private readonly addresses = new Map<Peer, Address>();
  private readonly byAddress = new Groups<Address, Peer>();

  constructor(private readonly limits: RelayLimits) {}

  add(peer: Peer, address: Address): void {
    const [oldest] = this.mustGiveWay(address);
    if (oldest && this.delete(oldest)) turnAway(oldest, 'busy');
    this.addresses.set(peer, address);
    this.byAddress.add(address, peer);
  }

  /** Returns whether the peer was waiting. */
  delete(peer: Peer): boolean {
    this.byAddress.delete(this.addresses.get(peer), peer);
    return this.addresses.delete(peer);
  }

  /** Those of which one must go before this address can have another: its own, or those of the address with most. */
  private mustGiveWay(address: Address): Iterable<Peer> {
    const own = this.byAddress.get(address);
    if (address !== undefined && own.size >= this.limits.unprovenHostsPerAddress) return own;
    return this.addresses.size >= this.limits.unprovenHosts ? this.byAddress.largest() : [];
  }
}
