import { type Socket, connect, createServer } from 'node:net';
import { Transform } from 'node:stream';
import { setTimeout as delay } from 'node:timers/promises';
import { afterwards } from '../cleanup';
import { listen } from './servers';

/** What a proxy can do to a WebSocket. `mute` lets it open, and then passes nothing. */
export const UPGRADE_FAULTS = ['refuse', 'swallow', 'mute'] as const;
export type UpgradeFault = (typeof UPGRADE_FAULTS)[number];

const gate = (passes: (chunk: Buffer) => boolean) =>
  new Transform({ transform: (chunk, _, done) => done(null, passes(chunk) ? chunk : undefined) });

/** Passes each chunk on `delayMs` after it came, in order. */
function delayLine(delayMs: () => number) {
  let sent: Promise<unknown> = Promise.resolve();
  return new Transform({
    transform(chunk, _, done) {
      sent = Promise.all([sent, delayMs() && delay(delayMs())]).then(() => this.push(chunk));
      done();
    },
    flush: (done) => void sent.then(() => done()),
  });
}

/** A phone's network: it passes bytes to `target`, counts them, and can fail in the ways Wi-Fi does. */
export async function tcpProxy(target: number, upgradeFault?: UpgradeFault) {
  const pairs = new Set<[Socket, Socket]>();
  const proxy = {
    port: 0,
    bytes: 0,
    down: false,
    upgradeFault,
    /** How long each chunk from `target` is held up. */
    delayMs: 0,
    /** Called once the fate of a WebSocket is settled. */
    onUpgrade: (): unknown => undefined,
    /** Open connections stay open, but nothing more passes on them. */
    blackHole() {
      for (const socket of [...pairs].flat()) socket.unpipe().resume();
    },
    cut() {
      proxy.down = true;
      for (const socket of [...pairs].flat()) socket.destroy();
    },
  };
  const server = createServer({ noDelay: true, allowHalfOpen: true }, (near) => {
    if (proxy.down) return void near.destroy();
    const pair: [Socket, Socket] = [near, connect({ port: target, host: '127.0.0.1', noDelay: true })];
    pairs.add(pair);
    let fault: UpgradeFault | undefined;
    const outward = gate((chunk) => {
      if (!/^GET .*^upgrade: websocket/ims.test(chunk.toString('latin1', 0, 2000))) return !fault;
      fault = proxy.upgradeFault;
      proxy.onUpgrade();
      if (fault === 'refuse') near.end('HTTP/1.1 403 Forbidden\r\nContent-Length: 0\r\n\r\n');
      return !fault || fault === 'mute';
    });
    const inward = gate((chunk) => !fault || String(chunk).startsWith('HTTP/1.1 101'));
    near
      .pipe(outward)
      .pipe(pair[1])
      .pipe(inward)
      .pipe(delayLine(() => proxy.delayMs))
      .pipe(near);
    for (const socket of pair) {
      socket.on('data', (chunk) => (proxy.bytes += chunk.length));
      socket.on('error', () => pair.forEach((each) => each.destroy()));
    }
  });
  proxy.port = await listen(server);
  afterwards(proxy.cut);
  return proxy;
}
