type Merit = number | boolean;

/** The item with the highest first merit; between equals the next merit decides, and at last their order. */
export function best<Item>(items: readonly Item[], meritsOf: (item: Item) => Merit[]): Item | undefined {
  const compare = (a: Merit[], b: Merit[]): number =>
    a.map((merit, at) => Number(b[at]) - Number(merit)).find(Boolean) ?? 0;
  return items
    .map((item) => ({ item, merits: meritsOf(item) }))
    .sort((a, b) => compare(a.merits, b.merits))[0]?.item;
}
