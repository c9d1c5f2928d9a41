// What the extension is to the party, on a virtual clock: storage that outlives it, and a script that can be stopped.
import type { ListedStore } from '../../../party/ports';
import type { World } from '../../../shared/world';

export class MemoryStore {
  readonly held = new Map<string, string>();
  isFull = false;
  /** Called after each write. */
  written: (key: string) => void = () => undefined;

  /** The store as one run of the script has it. A write is carried out at once, and answered after `latencyMs`. */
  openFor(script: Script, latencyMs?: number): ListedStore {
    const never = new Promise<never>(() => undefined);
    return {
      keys: async () => [...this.held.keys()],
      get: async (key) => (this.held.has(key) ? JSON.parse(this.held.get(key) ?? '') : undefined),
      remove: async (key) => void (script.isStopped || this.held.delete(key)),
      set: async (key, value) => {
        if (script.isStopped) return never;
        if (this.isFull) return false;
        this.held.set(key, JSON.stringify(value));
        this.written(key);
        if (latencyMs) await new Promise<void>((resolve) => script.world.after(latencyMs, resolve));
        return script.isStopped ? never : true;
      },
    };
  }
}

/** One run of the party's script. Once it is stopped its timers never fire, and its connections close. */
export class Script {
  isStopped = false;
  readonly world: World;
  readonly connections = new Set<{ close(): void }>();

  constructor(world: World) {
    this.world = {
      now: world.now,
      random: world.random,
      after: (ms, run) => world.after(ms, () => this.isStopped || run()),
    };
  }

  stop(): void {
    this.isStopped = true;
    for (const connection of this.connections) connection.close();
  }
}
