// The usual way to build this, for comparison: it signs and saves nothing, and broadcasts the tally once a second.
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { Server } from 'socket.io';

const TALLY_MS = 1000;

const http = createServer();
const io = new Server(http, { transports: ['websocket'] });
const rounds = new Map<number, number[]>();
let timer: NodeJS.Timeout | undefined;

io.on('connection', (socket) => {
  socket.on('vote', (round: number, pick: number, acknowledge: () => void) => {
    const counts = rounds.get(round) ?? [0, 0, 0];
    rounds.set(round, counts);
    counts[pick] = (counts[pick] ?? 0) + 1;
    acknowledge();
    timer ??= setTimeout(() => {
      timer = undefined;
      io.emit('tally', counts);
    }, TALLY_MS);
  });
});
http.listen({ host: '127.0.0.1', port: 0, backlog: 2048 }, () =>
  console.log(`port ${(http.address() as AddressInfo).port}`),
);
