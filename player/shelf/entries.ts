// What the shelf's screen draws for each title, whichever kind of shelf it is on.
import { computed, ref, type Ref } from 'vue';
import type { Story } from '../../stories/engine/story';
import { titleNames } from '../../stories/files/describe';
import type { Title } from '../../stories/files/recognise';
import type { FilesShelf, ListedShelf, ListedTitle, Shelf } from '../showing/shelves';
import { faultsOn } from './faults';
import { posterOf } from './poster';

export interface Entry {
  title: Title | ListedTitle;
  name: string;
  /** An address for an <img>. */
  poster(): Promise<string | undefined>;
  /** Known for a film of ours that has been read. */
  story?: Story;
  lengthMs?: number;
  description?: string;
  /** Why it will not play. */
  problem?: string;
}

interface Entries {
  entries: Readonly<Ref<Entry[]>>;
  /** True until it is known which titles will play. */
  isChecking: Readonly<Ref<boolean>>;
}

function ofFiles({ titles }: FilesShelf): Entries {
  const { byTitle, isChecking } = faultsOn(titles);
  const names = titleNames(titles);
  const entryOf = (title: Title, index: number): Entry => ({
    title,
    name: names[index] ?? '',
    poster: () => posterOf(title),
    story:
      title.work.kind === 'twine-film' || title.work.kind === 'netflix-film'
        ? title.work.film.story
        : undefined,
    problem: byTitle.get(title),
  });
  return { entries: computed(() => titles.map(entryOf)), isChecking };
}

function ofList({ titles }: ListedShelf): Entries {
  const entries = titles.map((title) => ({
    ...title,
    title,
    name: title.title,
    poster: async () => title.picture,
  }));
  return { entries: computed(() => entries), isChecking: ref(false) };
}

export const entriesOn = (shelf: Shelf): Entries =>
  shelf.kind === 'listed' ? ofList(shelf) : ofFiles(shelf);
