// Bounds what one address can hold open without ever asking for a seat: idle connections and unfinished requests.
// A client's own connections are counted as they open. Those of a proxy are counted by the requests in them.
import { type IncomingMessage, type Server, type ServerResponse, createServer } from 'node:http';
import type { Duplex } from 'node:stream';
import type { RelayLimits } from '../messages/limits';
import type { Address, Addresses } from './addresses';
import { Groups } from './groups';

type Connection = Duplex | ServerResponse;

interface Handlers {
  request(request: IncomingMessage, response: ServerResponse, client: Address): void;
  upgrade(request: IncomingMessage, stream: Duplex, head: Buffer, client: Address): void;
}

export class Connections {
  private readonly open = new Groups<string, Connection>();

  constructor(
    private readonly addresses: Addresses,
    private readonly limits: RelayLimits,
  ) {}

  /** A server that keeps to the limits, and tells its handlers whom each request is counted against. */
  newServer(handlers: Handlers): Server {
    const { addresses } = this;
    const isDirect = ({ socket }: IncomingMessage): boolean => addresses.ofSocket(socket) !== undefined;
    const server = createServer((request, response) => {
      const client = addresses.ofRequest(request);
      if (isDirect(request) || this.admit(response, client)) handlers.request(request, response, client);
    });
    server.maxConnections = this.limits.connections;
    server.on('connection', (socket) => this.admit(socket, addresses.ofSocket(socket)));
    return server.on('upgrade', (request, stream, head) => {
      const client = addresses.ofRequest(request);
      if (isDirect(request) || this.admit(stream, client)) handlers.upgrade(request, stream, head, client);
    });
  }

  /** Counts a connection until it closes. One too many is ended at once, and false is returned. */
  private admit(connection: Connection, address: Address): boolean {
    if (address === undefined) return true;
    if (this.open.get(address).size >= this.limits.connectionsPerAddress) {
      connection.destroy();
      return false;
    }
    this.open.add(address, connection);
    connection.once('close', () => this.open.delete(address, connection));
    return true;
  }
}
