/** Groups items by a key, keeping their order. An item with a list of keys joins the group of each. */
export function groupedBy<Item>(
  items: readonly Item[],
  keysOf: (item: Item) => string | string[],
): Map<string, Item[]> {
  const groups = new Map<string, Item[]>();
  for (const item of items)
    for (const key of [keysOf(item)].flat()) {
      const group = groups.get(key) ?? [];
      groups.set(key, group);
      group.push(item);
    }
  return groups;
}
