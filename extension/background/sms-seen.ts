import * as v from 'valibot';
import { StoredRecord } from '../../shared/stored-record';
import { lastingStore } from '../records/stores';

const IDS_KEPT = 10_000;

const record = new StoredRecord(
  lastingStore,
  'sms-seen',
  v.object({ version: v.literal(1), ids: v.array(v.string()) }),
);

/** The ids of the latest text messages, so that none counts twice: not in a later round, and not at a later party. */
export class SeenMessages {
  private unsaved = false;

  private constructor(private readonly ids: Set<string>) {}

  static async load(): Promise<SeenMessages> {
    return new SeenMessages(new Set((await record.read())?.ids));
  }

  /** True the first time. */
  add(id: string): boolean {
    if (this.ids.has(id)) return false;
    const [oldest = ''] = this.ids.add(id);
    if (this.ids.size > IDS_KEPT) this.ids.delete(oldest);
    return (this.unsaved = true);
  }

  save(): void {
    if (this.unsaved) void record.write({ version: 1, ids: [...this.ids] });
    this.unsaved = false;
  }
}
