// Reads one channel's chat, without an account, over Twitch's IRC.
import { type IrcMessage, parse } from '@tmi.js/irc-parser';
import { type Line, socketLine } from '../transport/line';
import { Alarm, type World } from '../world';

export const TWITCH_CHAT_URL = 'wss://irc-ws.chat.twitch.tv:443';

/** Twitch's own pings come only every five minutes. */
const QUIET_MS = 3000;
const PATIENCE_MS = 4000;
/** A channel that does not exist is answered with silence. */
const JOIN_MS = 5000;
const REDIAL_MS = { first: 500, most: 10_000 };

export type ChatState = 'connecting' | 'reading' | 'missing' | 'offline';

interface ChatPorts {
  world: World;
  url: string;
  channel: string;
  said(voter: string, text: string): void;
  banned(voter: string): void;
  changed(): void;
  Socket?: typeof WebSocket;
}

/** What the viewer typed, without the wrapping of `/me` or of a reply. */
function textOf({ params: [text = ''], rawTags }: IrcMessage): string {
  const spoken = text.startsWith('\u0001ACTION ') ? text.slice(8).replaceAll('\u0001', '') : text;
  return rawTags['reply-parent-msg-id'] ? spoken.replace(/^@\S+ /, '') : spoken;
}

export class TwitchChat {
  state: ChatState = 'connecting';
  private line: Line | undefined;
  /** A line that Twitch is about to close is read until the next has joined. */
  private parting: Line | undefined;
  private failures = 0;
  private readonly watchdog: Alarm;
  private readonly joining: Alarm;

  constructor(private readonly ports: ChatPorts) {
    this.watchdog = new Alarm(ports.world);
    this.joining = new Alarm(ports.world);
    this.dial();
  }

  close(): void {
    const lines = [this.line, this.parting];
    this.line = this.parting = undefined;
    for (const line of lines) line?.close();
    this.watchdog.clear();
    this.joining.clear();
  }

  private dial(): void {
    const { url, Socket } = this.ports;
    const line: Line = socketLine(
      new URL(url),
      {
        opened: () => line === this.line && this.logIn(line),
        message: (frame) => (line === this.line || line === this.parting) && this.read(line, frame),
        closed: () => line === this.line && this.fail(),
      },
      Socket,
    );
    this.line = line;
    this.watchdog.set(PATIENCE_MS, () => this.fail());
  }

  private logIn(line: Line): void {
    line.send('CAP REQ :twitch.tv/tags twitch.tv/commands');
    line.send(`NICK justinfan${10_000 + Math.floor(this.ports.world.random() * 80_000)}`);
    line.send(`JOIN #${this.ports.channel}`);
  }

  private read(line: Line, frame: string): void {
    if (line === this.line) {
      this.watchdog.set(QUIET_MS, () => {
        line.send('PING :show-of-hands');
        this.watchdog.set(PATIENCE_MS, () => this.fail());
      });
    }
    for (const text of frame.split(/\r?\n/)) if (text) this.follow(line, parse(text));
  }

  private follow(line: Line, message: IrcMessage): void {
    const { command, channel, params, rawTags: tags } = message;
    if (channel && channel !== `#${this.ports.channel}`) return;
    // In a shared chat, a partner's viewers are watching another stream.
    const isOwn = (tags['source-room-id'] || tags['room-id']) === tags['room-id'];
    if (command === 'PRIVMSG' && tags['user-id'] && isOwn) this.ports.said(tags['user-id'], textOf(message));
    else if (command === 'CLEARCHAT' && tags['target-user-id']) this.ports.banned(tags['target-user-id']);
    else if (command === 'PING') line.send(`PONG :${params[0] ?? ''}`);
    else if (line !== this.line) return;
    else if (command === '001') this.joining.set(JOIN_MS, () => this.settle('missing'));
    else if (command === 'ROOMSTATE') this.settle('reading');
    else if (command === 'NOTICE' && tags['msg-id'] === 'msg_channel_suspended') this.settle('missing');
    else if (command === 'RECONNECT') this.moveOn();
  }

  private moveOn(): void {
    this.parting?.close();
    this.parting = this.line;
    this.dial();
  }

  private settle(state: ChatState): void {
    this.joining.clear();
    this.parting?.close();
    this.parting = undefined;
    this.failures = 0;
    this.report(state);
  }

  private fail(): void {
    this.close();
    const gap = Math.min(REDIAL_MS.first * (2 ** this.failures++ - 1), REDIAL_MS.most);
    this.watchdog.set(gap, () => this.dial());
    if (this.state !== 'missing') this.report('offline');
  }

  private report(state: ChatState): void {
    if (state === this.state) return;
    this.state = state;
    this.ports.changed();
  }
}
