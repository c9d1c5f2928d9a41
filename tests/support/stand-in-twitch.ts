// A loopback stand-in for Twitch's chat. It knows one channel, and refuses a repeated message as Twitch does.
import { once } from 'node:events';
import type { AddressInfo } from 'node:net';
import { type WebSocket, WebSocketServer } from 'ws';
import { afterwards } from './cleanup';

const CHANNEL = 'sofa';
const REPEAT_MS = 30_000;

function roomState(modes: object) {
  const tags = Object.entries({ ...modes, 'room-id': 7 }).map((tag) => tag.join('='));
  return `@${tags.join(';')} :tmi.twitch.tv ROOMSTATE #${CHANNEL}`;
}

export async function startTwitch() {
  const server = new WebSocketServer({ host: '127.0.0.1', port: 0 });
  await once(server, 'listening');
  const readers = new Set<WebSocket>();
  const deaf = new WeakSet<WebSocket>();
  const lastSaid = new Map<number, { text: string; at: number }>();
  const heard: string[] = [];
  const modes = { 'emote-only': 0, 'followers-only': -1, r9k: 0, slow: 0, 'subs-only': 0 };
  afterwards(() => {
    for (const socket of server.clients) socket.terminate();
    server.close();
  });

  server.on('connection', (socket) => {
    const answer = (line: string) => socket.send(`${line}\r\n`);
    let tagged = false;
    socket.on('error', () => undefined).on('close', () => readers.delete(socket));
    socket.on('message', (data) => {
      if (deaf.has(socket)) return;
      const line = String(data).trim();
      heard.push(line);
      tagged ||= /^CAP REQ :.*twitch.tv\/tags.*twitch.tv\/commands/.test(line);
      if (/^NICK justinfan\d+$/.test(line)) answer(`:tmi.twitch.tv 001 ${line.slice(5)} :Welcome`);
      if (line.startsWith('PING')) answer(':tmi.twitch.tv PONG tmi.twitch.tv');
      if (line === 'JOIN #suspended')
        answer('@msg-id=msg_channel_suspended :tmi.twitch.tv NOTICE #suspended :Suspended');
      if (line !== `JOIN #${CHANNEL}` || !tagged) return;
      readers.add(socket);
      answer(roomState(modes));
    });
  });

  const send = (...lines: string[]) =>
    readers.forEach((socket) => socket.send(lines.map((line) => `${line}\r\n`).join('')));
  const lineOf = (viewer: number, text: string, tags = '') =>
    `@badge-info=;badges=;color=#1E90FF;display-name=viewer${viewer};emotes=;first-msg=0;flags=;id=7d1c${viewer};mod=0;room-id=7;subscriber=0;tmi-sent-ts=${Date.now()};turbo=0;user-id=${viewer};user-type=${tags && `;${tags}`} :viewer${viewer}!viewer${viewer}@viewer${viewer}.tmi.twitch.tv PRIVMSG #${CHANNEL} :${text}`;

  return {
    url: `ws://127.0.0.1:${(server.address() as AddressInfo).port}`,
    channel: CHANNEL,
    readers,
    heard,
    send,
    lineOf,
    say(viewer: number, text: string, tags = '') {
      const before = lastSaid.get(viewer);
      if (before?.text === text && Date.now() - before.at < REPEAT_MS) return;
      lastSaid.set(viewer, { text, at: Date.now() });
      send(lineOf(viewer, text, tags));
    },
    /** Those who are reading are told only of the change. */
    setModes(change: Partial<typeof modes>) {
      Object.assign(modes, change);
      send(roomState(change));
    },
    ban: (viewer: number) =>
      send(`@room-id=7;target-user-id=${viewer} :tmi.twitch.tv CLEARCHAT #${CHANNEL} :viewer${viewer}`),
    /** The open sockets stay open, and carry nothing more. */
    goDead() {
      for (const socket of readers) deaf.add(socket);
      readers.clear();
    },
  };
}
