// Bounds what one address can hold open without ever asking for a seat: idle connections and unfinished requests.
import type { Address } from './addresses';
import { Groups } from './groups';

/** A socket, or the response to a request. */
interface Connection {
  once(event: 'close', listener: () => void): unknown;
  destroy(): void;
}

export class Connections {
  private readonly open = new Groups<string, Connection>();

  constructor(private readonly perAddress: number) {}

  /** Counts a connection until it closes. One too many is ended at once, and false is returned. */
  admit(connection: Connection, address: Address): boolean {
    if (address === undefined) return true;
    if (this.open.get(address).size >= this.perAddress) {
      connection.destroy();
      return false;
    }
    this.open.add(address, connection);
    connection.once('close', () => this.open.delete(address, connection));
    return true;
  }
}
