import * as v from 'valibot';
import { Count } from '../../shared/protocol/parts';
import { type Store, StoredRecord } from '../../shared/stored-record';

/** `at` is the first of `count` times. */
const LogEntry = v.object({ at: v.number(), kind: v.string(), reason: v.string(), count: Count });
export type LogEntry = v.InferOutput<typeof LogEntry>;

const SavedLog = v.object({ version: v.literal(1), entries: v.array(LogEntry) });

export const logRecord = (store: Store<'later'>): StoredRecord<typeof SavedLog, 'later'> =>
  new StoredRecord(store, 'log', SavedLog);

/** A line for each entry, oldest first. It is in English, like the bug report that it is for. */
export async function readLogLines(store: Store<'later'>): Promise<string[]> {
  const { entries = [] } = (await logRecord(store).read()) ?? {};
  return entries.map(({ at, kind, reason, count }) => {
    const time = new Date(at).toISOString().slice(0, 19).replace('T', ' ');
    return `${time} ${kind}: ${reason}${count > 1 ? ` (${count} times in a minute)` : ''}`;
  });
}
