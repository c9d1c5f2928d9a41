// The relay by WebSocket, and for a guest by plain requests whenever that fails.
import { Alarm, type World } from '../world';
import { KeptLine } from './kept-line';
import { type Dial, requestLine, socketLine } from './line';
import type { Listener, Seat, Transport } from './transport';

/** How long the first WebSocket is given before plain requests are tried beside it. */
const HEAD_START_MS = 1500;

export interface RelayOptions {
  /** No plain requests, as for a host. */
  socketOnly?: boolean;
}

/** `Socket` stands in for the global WebSocket, which Node 20 lacks. */
export function openRelay(
  site: string,
  seat: Seat,
  listener: Listener,
  world: World,
  Socket?: unknown,
  { socketOnly = seat.role === 'host' }: RelayOptions = {},
): Transport {
  const address = new URL(`/relay?code=${seat.code}`, site);
  if (seat.role === 'guest') address.searchParams.set('guest', seat.id);
  const keep = (dial: Dial, changed: () => void): KeptLine =>
    new KeptLine({ world, seat, dial, changed, message: (text) => listener.message(text) });
  const socket = keep((events) => {
    if (seat.role === 'host' && seat.hasEnded?.()) address.searchParams.set('ended', '1');
    return socketLine(address, events, Socket as typeof WebSocket);
  }, socketChanged);
  const requests = keep((events) => requestLine(address, events), requestsChanged);
  const headStart = new Alarm(world);
  let current: KeptLine | undefined;

  function use(line: KeptLine | undefined): void {
    current = line;
    listener.connection(line ? 'online' : 'offline');
  }

  function socketChanged(): void {
    headStart.clear();
    if (socket.online) {
      requests.stop();
      socket.start();
      return use(socket);
    }
    if (!socketOnly) requests.start();
    if (socketOnly || current === socket) use(undefined);
  }

  function requestsChanged(): void {
    // Requests get through, so if a socket fails now, sockets are blocked and it is not tried again.
    // If it works, it takes over.
    if (requests.online) socket.tryOnceMore();
    else socket.start();
    use(requests.online ? requests : undefined);
  }

  socket.start();
  if (!socketOnly) headStart.set(HEAD_START_MS, () => requests.start());
  return {
    send: (text, to = []) => current?.send(seat.role === 'host' ? `${to.join(',')}\n${text}` : text),
    probe: () => current?.probe(),
    lastFailure: () => socket.lastFailure,
    close() {
      headStart.clear();
      socket.stop();
      requests.stop();
    },
  };
}
