// Whom a request is counted against. A header is believed only from a proxy that is named.
import type { IncomingMessage } from 'node:http';
import { type Socket, isIP } from 'node:net';
import ipaddr from 'ipaddr.js';

type Ip = ipaddr.IPv4 | ipaddr.IPv6;

const HEADERS = ['x-forwarded-for', 'cf-connecting-ip'] as const;
/** Where a proxy that nobody has named may be: on this computer, or on a network of its owner's. */
const LOCAL_RANGES = ['loopback', 'private', 'linkLocal', 'uniqueLocal', 'carrierGradeNat'];

/**
 * An IPv4 address, or the /64 of an IPv6 one, since one subscriber has all of that. Undefined where a proxy hides
 * the client. No limit per address then applies.
 */
export type Address = string | undefined;

export interface NamedProxy {
  /** The address that the proxy connects from, or a range such as 172.28.0.0/16. */
  peer: string;
  /** The header in which it names the client. */
  header: (typeof HEADERS)[number];
}

export interface ProxyOptions {
  proxies?: NamedProxy[];
  /** Clients come through a proxy that is not named, so that all of them look like one local peer. */
  behindUnnamedProxy?: boolean;
  /** Called once, when a local peer that is not named first sends a proxy's header. */
  onUnnamedProxy?: (peer: string) => void;
}

/** An IPv4-mapped address comes back as IPv4. */
const parseIp = (text = ''): Ip | undefined =>
  isIP(text) && ipaddr.isValid(text) ? ipaddr.process(text) : undefined;

function parseRange(text: string): [Ip, number] | undefined {
  const [, address, bits] = /^([^/]+)(?:\/(\d+))?$/.exec(text) ?? [];
  const ip = parseIp(address);
  const allBits = ip?.kind() === 'ipv4' ? 32 : 128;
  return ip && Number(bits ?? 0) <= allBits ? [ip, Number(bits ?? allBits)] : undefined;
}

/** Reads `PEER` or `PEER=HEADER`. The header is X-Forwarded-For unless one is given. */
export function parseProxy(text: string): NamedProxy | undefined {
  const [, peer = '', name = HEADERS[0]] = /^([^=]+)(?:=(.*))?$/.exec(text.trim().toLowerCase()) ?? [];
  const header = HEADERS.find((each) => each === name);
  return header && parseRange(peer) && { peer, header };
}

const isLocal = (ip: Ip): boolean => LOCAL_RANGES.includes(ip.range());

const counted = (ip: Ip): string =>
  ip instanceof ipaddr.IPv6 ? `${new ipaddr.IPv6([...ip.parts.slice(0, 4), 0, 0, 0, 0])}/64` : `${ip}`;

export class Addresses {
  private readonly proxies: { range: [Ip, number]; header: string }[];
  private hasWarned = false;

  constructor(private readonly options: ProxyOptions) {
    this.proxies = (options.proxies ?? []).map(({ peer, header }) => {
      const range = parseRange(peer);
      if (!range) throw new Error(`The proxy "${peer}" is not an IP address or a range of them.`);
      return { range, header };
    });
  }

  /** The address of a connection's other end. Undefined for a proxy, whose connections serve many clients. */
  ofSocket({ remoteAddress }: Pick<Socket, 'remoteAddress'>): Address {
    const peer = parseIp(remoteAddress);
    // A socket that has already closed has no address.
    if (!peer) return 'closed';
    const isProxy = this.headerFrom(peer) ?? (this.options.behindUnnamedProxy && isLocal(peer));
    return isProxy ? undefined : counted(peer);
  }

  ofRequest({ socket, headers }: Pick<IncomingMessage, 'socket' | 'headers'>): Address {
    const peer = parseIp(socket.remoteAddress);
    const header = peer && this.headerFrom(peer);
    if (header) {
      // The proxy writes the last entry. Any before it are the client's own word.
      const client = String(headers[header]).split(',').at(-1)?.trim();
      return counted(parseIp(client) ?? peer);
    }
    if (peer && !this.hasWarned && HEADERS.some((name) => name in headers) && isLocal(peer)) {
      this.hasWarned = true;
      this.options.onUnnamedProxy?.(`${peer}`);
    }
    return this.ofSocket(socket);
  }

  private headerFrom(peer: Ip): string | undefined {
    return this.proxies.find(({ range }) => range[0].kind() === peer.kind() && peer.match(range))?.header;
  }
}
