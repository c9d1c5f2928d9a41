import type * as v from 'valibot';
import { type Format, type Store, StoredRecord } from '../../shared/stored-record';

/** Changes to something that is too big to save whole each time. The pages are kept under `NAME:0`, `NAME:1` and so on. */
export class PagedJournal<Schema extends Format> {
  /** The number of the page that is written next. */
  private next = 0;

  constructor(
    private readonly store: Store<'later'>,
    private readonly name: string,
    private readonly schema: Schema,
  ) {}

  async readAll(): Promise<v.InferOutput<Schema>[]> {
    const pages = [];
    for (let page; (page = await this.page(pages.length).read());) pages.push(page);
    this.next = pages.length;
    return pages;
  }

  append(page: v.InferOutput<Schema>): Promise<boolean> {
    return this.page(this.next++).write(page);
  }

  /** Makes the next page overwrite the first. Nothing is deleted, so the reader must tell old pages from new. */
  rewind(): void {
    this.next = 0;
  }

  clear(): void {
    while (this.next > 0) void this.page(--this.next).remove();
  }

  private page(number: number): StoredRecord<Schema, 'later'> {
    return new StoredRecord(this.store, `${this.name}:${number}`, this.schema);
  }
}
