// The stand-in for Twitch's chat, on a loopback WebSocket.
import { once } from 'node:events';
import type { AddressInfo } from 'node:net';
import { type WebSocket, WebSocketServer } from 'ws';
import { afterwards } from '../cleanup';
import { twitchService } from './twitch-service';

export async function startTwitch() {
  const twitch = twitchService<WebSocket>();
  const server = new WebSocketServer({ host: '127.0.0.1', port: 0 });
  await once(server, 'listening');
  afterwards(() => {
    for (const socket of server.clients) socket.terminate();
    server.close();
  });
  server.on('connection', (socket) => {
    socket.on('error', () => undefined).on('close', () => twitch.closed(socket));
    socket.on('message', (data) => twitch.receive(socket, String(data).trim()));
  });
  return { ...twitch, url: `ws://127.0.0.1:${(server.address() as AddressInfo).port}` };
}
