// Which title this tab has open. It is kept in the tab's history entry, which outlasts a reload, is not shared
// with other tabs, and works where storage is blocked.
import * as v from 'valibot';
import { parse } from '../../shared/protocol/parts';

const BookmarkRecord = v.object({
  version: v.literal(1),
  /** The showing's id. It is empty on a shelf. */
  id: v.string(),
  from: v.picklist(['folder', 'demo', 'drop', 'link']),
  address: v.optional(v.string()),
  path: v.optional(v.string()),
  name: v.string(),
});

export type Bookmark = v.InferOutput<typeof BookmarkRecord>;

export interface Bookmarks {
  read(): Bookmark | undefined;
  write(bookmark?: Bookmark): void;
}

export const tabBookmarks: Bookmarks = {
  read: () => parse(BookmarkRecord, history.state),
  write: (bookmark) => history.replaceState(bookmark ?? null, ''),
};
