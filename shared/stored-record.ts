// A versioned, validated record. The extension, the phones and the player store everything through this class.
import type * as v from 'valibot';
import { parse } from './protocol/parts';

/**
 * Whether a store is synchronous, as web storage is, or returns promises, as the extension's does. Its records do
 * the same.
 */
type Timing = 'now' | 'later';
type Answer<When extends Timing, Value> = When extends 'now' ? Value : Promise<Value>;

/** No method throws. Blocked storage reads as empty, and `set` returns whether the value was kept. */
export interface Store<When extends Timing> {
  get(key: string): Answer<When, unknown>;
  set(key: string, value: unknown): Answer<When, boolean>;
  remove(key: string): Answer<When, void>;
}

export type Format = v.GenericSchema<unknown, { version: number }>;

export interface Opened<Value> {
  value?: Value;
  /** What was stored failed its schema, and has been set aside. */
  damaged: boolean;
}

const ASIDE = '.damaged';

export const isSetAside = (key: string): boolean => key.includes(ASIDE);

function then<Value>(answer: unknown, next: (value: Value) => unknown): unknown {
  return answer instanceof Promise ? answer.then(next) : next(answer as Value);
}

/** One versioned, validated value. A format that has had several versions migrates in its schema. */
export class StoredRecord<Schema extends Format, When extends Timing> {
  constructor(
    private readonly store: Store<When>,
    readonly key: string,
    private readonly schema: Schema,
  ) {}

  open(): Answer<When, Opened<v.InferOutput<Schema>>> {
    return then(this.store.get(this.key), (stored) => {
      const value = parse(this.schema, stored);
      if (stored === undefined || value !== undefined) return { value, damaged: false };
      return then(this.setAside(stored, 1), () => ({ damaged: true }));
    }) as Answer<When, Opened<v.InferOutput<Schema>>>;
  }

  read(): Answer<When, v.InferOutput<Schema> | undefined> {
    return then(this.open(), ({ value }: Opened<unknown>) => value) as Answer<
      When,
      v.InferOutput<Schema> | undefined
    >;
  }

  /** False when storage is full or blocked. */
  write(value: v.InferOutput<Schema>): Answer<When, boolean> {
    return this.store.set(this.key, value);
  }

  remove(): Answer<When, void> {
    return this.store.remove(this.key);
  }

  /** Moves a damaged value to `KEY.damaged`, or `KEY.damaged.2` and so on, where no later write destroys it. */
  private setAside(stored: unknown, count: number): unknown {
    const aside = this.key + ASIDE + (count > 1 ? `.${count}` : '');
    return then(this.store.get(aside), (taken) =>
      taken === undefined
        ? then(this.store.set(aside, stored), (kept) => kept && this.remove())
        : this.setAside(stored, count + 1),
    );
  }
}
