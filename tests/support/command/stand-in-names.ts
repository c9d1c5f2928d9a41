// Loaded into the command with --require, this stands in for a home router's name server. No question leaves the
// computer. A quick tunnel's name appears some time after it is made, and a name that was missed once stays missed.
import dns from 'node:dns';
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';

const SPREAD_MS = 15_000;
const missed = new Set<string>();

function exists(name: string): boolean {
  if (['127.0.0.1', 'localhost', 'party.test'].includes(name)) return true;
  const record = join(process.env.STAND_IN_FOLDER ?? '', name);
  const hasSpread = existsSync(record) && Date.now() - Number(readFileSync(record, 'utf8')) > SPREAD_MS;
  if (!hasSpread) missed.add(name);
  return !missed.has(name);
}

const { lookup } = dns;
Object.assign(dns, {
  lookup(name: string, options: dns.LookupOptions, done: (error: Error | null) => void) {
    if (exists(name)) lookup('127.0.0.1', options, done);
    else
      process.nextTick(
        done,
        Object.assign(new Error(`getaddrinfo ENOTFOUND ${name}`), { code: 'ENOTFOUND' }),
      );
  },
});
