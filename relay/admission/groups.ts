const NONE: ReadonlySet<never> = new Set();

/** Sets of items under keys, each in the order of arrival. A key goes with its last item, so none piles up. */
export class Groups<Key, Item> {
  private readonly sets = new Map<Key, Set<Item>>();

  get(key: Key): ReadonlySet<Item> {
    return this.sets.get(key) ?? NONE;
  }

  add(key: Key, item: Item): void {
    this.sets.set(key, (this.sets.get(key) ?? new Set<Item>()).add(item));
  }

  delete(key: Key, item: Item): void {
    const set = this.sets.get(key);
    if (set?.delete(item) && set.size === 0) this.sets.delete(key);
  }

  largest(): ReadonlySet<Item> {
    return [...this.sets.values()].reduce<ReadonlySet<Item>>((a, b) => (b.size > a.size ? b : a), NONE);
  }
}
