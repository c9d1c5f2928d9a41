type Merit = number | boolean;

/** The item whose first merit is highest. Later merits break ties, and then the earlier item wins. */
export function best<Item>(items: readonly Item[], meritsOf: (item: Item) => Merit[]): Item | undefined {
  const compare = (a: Merit[], b: Merit[]): number =>
    a.map((merit, at) => Number(b[at]) - Number(merit)).find(Boolean) ?? 0;
  return items
    .map((item) => ({ item, merits: meritsOf(item) }))
    .sort((a, b) => compare(a.merits, b.merits))[0]?.item;
}
