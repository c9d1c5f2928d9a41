// Zopfli writes gzip that is 4% smaller, but slowly. Over plain HTTP, browsers take nothing better than gzip.
import { createRequire } from 'node:module';
import type * as Zopfli from '@gfx/zopfli';

const CRASHES = ['uncaughtException', 'unhandledRejection'];

// On loading, the package takes over the process's crashes. The relay goes on in this process, so that is undone.
const events: NodeJS.EventEmitter = process;
const before = CRASHES.map((name) => events.listenerCount(name));
const { gzip } = createRequire(import.meta.url)('@gfx/zopfli') as typeof Zopfli;
for (const [index, name] of CRASHES.entries())
  for (const added of events.listeners(name).slice(before[index])) events.off(name, added as () => void);

export function zopfli(
  input: Buffer,
  _: unknown,
  done: (error: Error | null, gzipped: Buffer) => void,
): void {
  gzip(input, { numiterations: 5 }, (error, bytes) => done(error, Buffer.from(bytes)));
}
