// What went wrong, for a bug report. Reasons are fixed texts, so no key, code, name or phone number can get in.
import type { Clock, Stores } from './ports';
import { type LogEntry, logRecord } from './records/log';

/** The limit is for each kind, so that a flood of refusals cannot push out a restart. */
const KEPT_OF_EACH_KIND = 60;
/** The same thing happening again within this time is only counted. */
const REPEAT_MS = 60_000;
const SAVE_DELAY_MS = 1000;

export type LogKind = 'refused' | 'dropped' | 'connected' | 'restarted' | 'fault';

export class Log {
  private isSaveDue = false;

  private constructor(
    private readonly entries: LogEntry[],
    private readonly ports: Clock & Stores,
  ) {}

  static async load(ports: Clock & Stores): Promise<Log> {
    return new Log((await logRecord(ports.lastingStore).read())?.entries ?? [], ports);
  }

  note(kind: LogKind, reason: string): void {
    const { entries, ports } = this;
    const at = ports.wallClock();
    // Refusals come in floods. For the rest, the order tells the story.
    const candidates = kind === 'refused' ? entries : entries.slice(-1);
    const same = candidates.findLast((entry) => entry.kind === kind && entry.reason === reason);
    if (same && Math.abs(at - same.at) < REPEAT_MS) same.count += 1;
    else entries.push({ at, kind, reason, count: 1 });
    const isOfKind = (entry: LogEntry): boolean => entry.kind === kind;
    if (entries.filter(isOfKind).length > KEPT_OF_EACH_KIND) entries.splice(entries.findIndex(isOfKind), 1);
    if (this.isSaveDue) return;
    this.isSaveDue = true;
    ports.world.after(SAVE_DELAY_MS, () => {
      this.isSaveDue = false;
      void logRecord(ports.lastingStore).write({ version: 1, entries });
    });
  }
}
