import * as v from 'valibot';
import { type Store, StoredRecord } from '../../shared/stored-record';

const IDS_KEPT = 10_000;

const Seen = v.object({ version: v.literal(1), ids: v.array(v.string()) });

/** The ids of the latest text messages, so that none counts twice: not in a later round, and not at a later party. */
export class SeenMessages {
  private readonly record: StoredRecord<typeof Seen, 'later'>;
  private ids = new Set<string>();
  private isSaved = true;

  constructor(store: Store<'later'>) {
    this.record = new StoredRecord(store, 'sms-seen', Seen);
  }

  async restore(): Promise<void> {
    this.ids = new Set((await this.record.read())?.ids);
  }

  /** True the first time. */
  add(id: string): boolean {
    if (this.ids.has(id)) return false;
    const [oldest = ''] = this.ids.add(id);
    if (this.ids.size > IDS_KEPT) this.ids.delete(oldest);
    this.isSaved = false;
    return true;
  }

  save(): void {
    if (!this.isSaved) void this.record.write({ version: 1, ids: [...this.ids] });
    this.isSaved = true;
  }
}
