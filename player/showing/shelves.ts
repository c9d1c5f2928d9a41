// The two kinds of shelf: one of files that are at hand, and a list whose titles are fetched when they are chosen.
import type { Story } from '../../stories/engine/story';
import type { Recognised } from '../../stories/files/recognise';
import type { Linked, LinkedTitle } from '../../stories/links/follow';
import type { Card } from '../../stories/published/list';
import type { Origin } from './showing';

type Named = { name: string } & Omit<Origin, 'path'>;

export type FilesShelf = Extract<Recognised, { kind: 'shelf' }> & Named;

/** `story` is kept once the title has been opened, so that the shelf can say where it was left. */
export type ListedTitle = LinkedTitle & { story?: Story };

export interface ListedShelf extends Named {
  kind: 'listed';
  card: Card;
  titles: ListedTitle[];
  /** The shelf that this one was chosen from. */
  outer?: ListedShelf;
}

export type Shelf = FilesShelf | ListedShelf;

export function listedShelf(
  { address, card, titles }: Linked & { kind: 'shelf' },
  outer?: ListedShelf,
): ListedShelf {
  return { kind: 'listed', from: 'link', address, name: card.title, card, titles, outer };
}

export const depthOf = (shelf?: ListedShelf): number => (shelf ? 1 + depthOf(shelf.outer) : 0);
