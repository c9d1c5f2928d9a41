// The relay's operator, or PubNub: it records every message, and reads from them all that it can.
import { vi } from 'vitest';
import WebSocket from 'ws';
import type { Down } from '../../../shared/protocol/down';
import { guestIdOf } from '../../../shared/protocol/signing';
import { afterwards } from '../cleanup';
import type { StandIn } from './stand-in-pubnub';

const MESSAGE = /([\w-]{43})\.(~?[\w-]+)\.(\{.*)$/s;

type Clear = Partial<Down> & { type?: string; round?: string; pick?: string };

/** Listens to the stand-in, or without one to every WebSocket of the relay in this process. */
export function eavesdrop(standIn?: StandIn) {
  const spy = standIn ? vi.spyOn(standIn, 'publish') : vi.spyOn(WebSocket.prototype, 'emit');
  afterwards(() => spy.mockRestore());
  const texts = (): string[] =>
    spy.mock.calls.map(([, data]) => String(standIn ? Buffer.from(JSON.parse(data), 'base64url') : data));

  /** `proof` is the signature or the box. */
  const messages = () =>
    texts().flatMap((text) => {
      const [, key, proof, json] = MESSAGE.exec(text) ?? [];
      return json?.startsWith('{"v"') ? { from: guestIdOf(key), proof, ...(JSON.parse(json) as Clear) } : [];
    });

  /** Each guest's pick in the last round, by name: as their ballot says, or else as the tally moved after it. */
  function picks(): Record<string, string> {
    const all = messages();
    const receipts = all.flatMap(({ receipts = [] }) => receipts);
    const nameOf = (id: string) => receipts.findLast((receipt) => receipt.id === id)?.me?.name ?? id;
    const round = all.findLast(({ type }) => type === 'ballot')?.round;
    const found: Record<string, string> = {};
    let voter: string | undefined;
    let before = new Map<string, number>();
    for (const { type, from, pick, live } of all.slice(all.findIndex((each) => each.round === round))) {
      if (type === 'ballot') voter = nameOf(from);
      const shown = pick ?? live?.tally?.find(([option, weight]) => weight > (before.get(option) ?? 0))?.[0];
      if (voter && shown) found[voter] = shown;
      if (live?.tally) before = new Map(live.tally);
    }
    return found;
  }

  /** All that was sent, with each box decoded too, in case it only looks encrypted. */
  const everything = (): string =>
    [...texts(), ...messages().map(({ proof }) => Buffer.from(proof, 'base64url'))].join('\n');

  return { messages, picks, everything };
}
