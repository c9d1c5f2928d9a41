/**
 * The links that lead back to where the story has already been, given the links before them. A map writes these
 * as a note, so that each of its lines runs downwards.
 */
export function linksBack<Link extends { from: unknown; to: unknown }>(links: Link[]): Set<Link> {
  const onward = new Map<unknown, Set<unknown>>();
  const back = new Set<Link>();
  for (const link of links) {
    const below = new Set([link.to]);
    for (const node of below) for (const next of onward.get(node) ?? []) below.add(next);
    if (below.has(link.from)) back.add(link);
    else onward.set(link.from, (onward.get(link.from) ?? new Set()).add(link.to));
  }
  return back;
}
