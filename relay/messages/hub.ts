// Fan-out: guests to their host, and the host to all or some guests. It knows no party rules.
import { randomBytes } from 'node:crypto';
import type { WebSocket } from 'ws';
import { verify } from '../../shared/protocol/signing';
import type { RelayLimits } from './limits';
import { PING, type Peer, deliver, listen } from './peer';

const NEWLINE = 10;
const POLICY_VIOLATION = 1008;
const TRY_AGAIN_LATER = 1013;
/** A big room's broadcast leaves in waves, so that no receipt queues behind a thousand copies of it. */
const WAVE = { peers: 25, gapMs: 4 };

interface Phones {
  all: Set<Peer>;
  /** A guest with two tabs is two peers. */
  byId: Map<string, Set<Peer>>;
}

export class Hub {
  private readonly hosts = new Map<string, WebSocket>();
  private readonly phones = new Map<string, Phones>();
  private readonly unproven = new Set<WebSocket>();
  /**
   * Hosts whose party has ended or has a new code. They stay connected to tell late phones, and their codes are not
   * offered.
   */
  private readonly ended = new WeakSet<WebSocket>();
  private guests = 0;

  constructor(
    private readonly limits: RelayLimits,
    private readonly onHost: (code: string) => void,
  ) {}

  /** The codes that guests can be invited to. */
  get codes(): string[] {
    return [...this.hosts].filter(([, socket]) => !this.ended.has(socket)).map(([code]) => code);
  }

  isFull(code: string): boolean {
    const inRoom = this.phones.get(code)?.all.size ?? 0;
    return this.guests >= this.limits.guests || inRoom >= this.limits.guestsPerRoom;
  }

  toHost(code: string, data: Buffer): void {
    const host = this.hosts.get(code);
    if (host) deliver(host, data, this.limits.hostBacklogBytes);
  }

  seatGuest(peer: Peer, code: string, id: string): void {
    const room: Phones = this.phones.get(code) ?? { all: new Set(), byId: new Map() };
    const tabs = room.byId.get(id) ?? new Set();
    this.phones.set(code, room);
    this.guests++;
    room.all.add(peer);
    room.byId.set(id, tabs.add(peer));
    listen(peer, { rate: this.limits.guestRate, backlogBytes: this.limits.guestBacklogBytes }, (data) =>
      this.toHost(code, data),
    );
    peer.on('close', () => {
      this.guests--;
      tabs.delete(peer);
      room.all.delete(peer);
      if (tabs.size === 0) room.byId.delete(id);
      if (room.all.size === 0) this.phones.delete(code);
    });
  }

  /** A host must sign a fresh challenge with the key that its code derives from. */
  challenge(socket: WebSocket, code: string, hasEnded = false): void {
    if (hasEnded) this.ended.add(socket);
    // The oldest unproven host is dropped, so that idle impostors cannot keep a real host out.
    const [oldest] = this.unproven;
    if (oldest && this.unproven.size >= this.limits.unprovenHosts) {
      this.unproven.delete(oldest);
      oldest.terminate();
    }
    this.unproven.add(socket);
    const nonce = randomBytes(16).toString('base64url');
    const deadline = setTimeout(
      () => this.hosts.get(code) === socket || socket.terminate(),
      this.limits.proofMs,
    );
    listen(socket, { rate: this.limits.hostRate, backlogBytes: this.limits.guestBacklogBytes }, (data) => {
      if (this.hosts.get(code) === socket) return this.fanOut(code, data);
      if (!this.unproven.delete(socket)) return;
      void verify(data.toString(), 'relay', code).then((proof) => {
        if (proof?.body === nonce) this.seatHost(socket, code);
        else socket.close(POLICY_VIOLATION, 'Not the host of this code');
      });
    });
    socket.on('close', () => {
      clearTimeout(deadline);
      this.unproven.delete(socket);
      if (this.hosts.get(code) === socket) this.hosts.delete(code);
    });
    socket.send(nonce);
  }

  private seatHost(socket: WebSocket, code: string): void {
    if (socket.readyState !== socket.OPEN) return;
    const earlier = this.hosts.get(code);
    if (!earlier && this.hosts.size >= this.limits.rooms)
      return socket.close(TRY_AGAIN_LATER, 'Too many rooms');
    this.hosts.set(code, socket);
    earlier?.terminate();
    deliver(socket, PING, this.limits.hostBacklogBytes);
    if (!this.ended.has(socket)) this.onHost(code);
  }

  /** A host's frame is a line of guest ids, empty for everyone, and then the message. */
  private fanOut(code: string, frame: Buffer): void {
    const room = this.phones.get(code);
    const split = frame.indexOf(NEWLINE);
    if (!room || split < 0) return;
    const message = frame.subarray(split + 1);
    if (split === 0) return this.broadcast([...room.all], message);
    for (const id of new Set(frame.toString('utf8', 0, split).split(',')))
      for (const peer of room.byId.get(id) ?? []) deliver(peer, message, this.limits.guestBacklogBytes);
  }

  private broadcast(peers: Peer[], message: Buffer): void {
    for (const peer of peers.splice(0, WAVE.peers)) deliver(peer, message, this.limits.guestBacklogBytes);
    if (peers.length > 0) setTimeout(() => this.broadcast(peers, message), WAVE.gapMs).unref();
  }
}
