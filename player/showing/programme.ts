import { computed, ref, shallowRef, type ShallowRef } from 'vue';
import { t } from '../../ui/words/player';
import { ArchiveError } from '../../stories/archive/limits';
import { titleNames, titleOfPath } from '../../stories/files/describe';
import { baseName, commonFolder } from '../../stories/files/names';
import { recognise, type Recognised, type Title } from '../../stories/files/recognise';
import type { Source } from '../../stories/files/source';
import type { Work } from '../../stories/files/work';
import type { OpenedFiles } from '../files/opened-files';
import { servedDemo, servedFolder } from '../files/served';
import { loadable } from '../files/unpack';
import { belongsTo, hasStory, hasVideo, mayStartAnother } from './belongs';
import type { Bookmark, Bookmarks } from './bookmark';
import { Showing, type Origin } from './showing';

export type Shelf = Extract<Recognised, { kind: 'shelf' }> & { name: string; from: Origin['from'] };

/** Asked before a film that is playing is stopped. `name` is what would open; without one, an empty lobby would. */
export interface Question {
  name?: string;
  proceed(): Promise<void>;
}

/** What was handed over in one go. */
interface Arrival {
  found: Recognised;
  from: Origin['from'];
  folderName: string;
  /** The path of the one file that the command was given. */
  named?: string;
}

function folderNameOf(found: Recognised): string {
  const paths = found.items.map(({ source }) => source.path);
  if (found.kind === 'shelf' && !commonFolder(paths)) return '';
  return titleOfPath(paths.find((path) => path.includes('/'))?.split('/')[0] ?? '');
}

function nameOf({ found, folderName }: Arrival): string {
  const title = 'film' in found ? found.film?.story?.title : undefined;
  return title || folderName || baseName(found.items[0]?.source.path ?? '');
}

/** What the player is showing, and the shelf to return to. Every change of title goes through `begin`. */
export class Programme {
  readonly showing: ShallowRef<Showing>;
  readonly shelf = shallowRef<Shelf>();
  readonly isOnShelf = ref(false);
  /** A shelf waits for people to join when it is first shown. On a return to it, its vote opens at once. */
  readonly isVotingOnShelf = ref(false);
  /** The folder that the command serves, once it has been read. */
  readonly served = shallowRef<{ token: string; name: string }>();
  readonly question = shallowRef<Question>();
  /** The showing that a reload cut short. It goes on if its title is the first to be opened. */
  readonly interrupted = shallowRef<Bookmark>();
  readonly isLoadingDemo = ref(false);
  /** Set while an archive is being unpacked. */
  readonly unpackedPercent = ref<number>();

  private readonly pending = ref(0);
  private readonly copies = new Set<Source>();
  private queue = Promise.resolve();

  readonly busy = computed(() => this.pending.value > 0);
  readonly title = computed(() =>
    this.isOnShelf.value ? (this.shelf.value?.name ?? '') : this.showing.value.files.title.value,
  );

  constructor(
    private readonly newFiles: () => OpenedFiles,
    private readonly bookmarks?: Bookmarks,
  ) {
    this.showing = shallowRef(new Showing(newFiles()));
    this.interrupted.value = bookmarks?.read();
  }

  /** Opens what the page's address names or, after a reload, what was open before. */
  async openFirst({ token, wantsDemo }: { token?: string; wantsDemo?: boolean }): Promise<void> {
    const from = this.interrupted.value?.from ?? (token ? 'folder' : wantsDemo ? 'demo' : 'drop');
    if (from === 'demo') void this.openDemo();
    if (token) void (from === 'folder' ? this.openFolder(token) : this.noteFolder(token));
    await this.queue;
  }

  /** Takes a drop or a pick: parts of the open title, another title, or a shelf. */
  add(sources: Source[] | Promise<Source[]>): Promise<void> {
    return this.enqueue('filesFailed', async () => {
      const found = await recognise(await sources);
      const arrival: Arrival = { found, from: 'drop', folderName: folderNameOf(found) };
      const { files, state } = this.showing.value;
      if (found.kind !== 'shelf' && !hasStory(found) && !hasVideo(found)) {
        const work = await this.load(found);
        return state.value === 'lobby' || files.webStory.value ? files.take(work) : files.takeMidFilm(work);
      }
      if (state.value !== 'playing') return this.open(arrival);
      const proceed = (): Promise<void> => this.enqueue('filesFailed', () => this.open(arrival));
      this.ask({ name: nameOf(arrival), proceed });
    });
  }

  openAddress(address: string): Promise<void> {
    return this.enqueue('filesFailed', async () => {
      const { files } = this.showing.value;
      if (this.isOnShelf.value || files.webStory.value) this.begin(new Showing(this.newFiles()));
      await this.showing.value.files.takeAddress(address);
      this.identify();
    });
  }

  openFolder(token: string): Promise<void> {
    return this.enqueue('folderFailed', async () => this.open(await this.readFolder(token)));
  }

  openTitle(title: Title): Promise<void> {
    return this.enqueue('filesFailed', () => this.showTitle(title));
  }

  openDemo(): Promise<void> {
    this.isLoadingDemo.value = true;
    return this.enqueue('demoFailed', async () => {
      const { sources, video, picturesUrl } = await servedDemo();
      const files = this.newFiles();
      const found = await recognise(sources);
      if (found.kind !== 'shelf') await files.takeDemo(found, video, picturesUrl);
      this.begin(new Showing(files, { from: 'demo' }));
    }).finally(() => (this.isLoadingDemo.value = false));
  }

  toShelf(): Promise<void> {
    return this.enqueue('filesFailed', async () => this.showShelf(true));
  }

  /** Leaves the title for an empty lobby. */
  close(): Promise<void> {
    return this.enqueue('filesFailed', async () => this.begin(new Showing(this.newFiles())));
  }

  ask({ name, proceed }: Question): void {
    this.question.value = {
      name,
      proceed: () => {
        this.question.value = undefined;
        return proceed();
      },
    };
  }

  /** Runs one task at a time, so that a later drop always wins over an earlier, slower one. */
  private enqueue(
    failure: 'filesFailed' | 'folderFailed' | 'demoFailed',
    task: () => Promise<void>,
  ): Promise<void> {
    this.pending.value++;
    this.queue = this.queue
      .then(task)
      .catch((error: unknown) => {
        const cause = error instanceof Error ? error.message : String(error);
        const problem = error instanceof ArchiveError ? cause : t(failure, { cause });
        this.showing.value.files.problems.value = [problem];
      })
      .finally(() => this.pending.value--);
    return this.queue;
  }

  /** Ends the current showing and starts the next. */
  private begin(next: Showing): void {
    if (next.files !== this.showing.value.files) this.releaseCopies(next.files);
    this.showing.value = next;
    this.isOnShelf.value = false;
    this.question.value = undefined;
    this.bookmarks?.write();
    this.identify();
  }

  /** Gives the showing its id once its title is known: a new one, unless a reload interrupted this very title. */
  private identify(): void {
    const { id, files, origin } = this.showing.value;
    if (origin.path === undefined && !files.story.value && !files.webStory.value) return;
    const name = files.title.value;
    const before = this.interrupted.value;
    const goesOn = before?.from === origin.from && before.path === origin.path && before.name === name;
    id.value ??= goesOn ? before.id : Math.random().toString(36).slice(2);
    this.interrupted.value = undefined;
    this.bookmarks?.write({ version: 1, id: id.value, name, ...origin });
  }

  private async load(work: Work): Promise<Work> {
    const items = await loadable(work, (percent) => (this.unpackedPercent.value = percent));
    const originals = new Set(work.items.map(({ source }) => source));
    for (const { source } of items) if (!originals.has(source)) this.copies.add(source);
    return { ...work, items };
  }

  /** A browser keeps an unpacked file for as long as it has an address, and an evening's films would fill the disk. */
  private releaseCopies(kept: OpenedFiles): void {
    for (const copy of this.copies)
      if (kept.sourceAt(copy.path) !== copy && this.copies.delete(copy)) URL.revokeObjectURL(copy.url());
  }

  private async readFolder(token: string): Promise<Arrival> {
    const { name, sources, film } = await servedFolder(token);
    const found = await recognise(sources, film);
    const arrival: Arrival = { found, from: 'folder', folderName: name || folderNameOf(found), named: film };
    this.served.value = { token, name: nameOf(arrival) };
    return arrival;
  }

  /** Reads the served folder without leaving the showing, so that it can be returned to. */
  private noteFolder(token: string): Promise<void> {
    return this.enqueue('folderFailed', async () => {
      const { found, from, folderName } = await this.readFolder(token);
      if (found.kind === 'shelf') this.shelf.value = { ...found, from, name: folderName };
    });
  }

  private async open(arrival: Arrival): Promise<void> {
    const { found, from, folderName } = arrival;
    if (found.kind !== 'shelf') return this.openWork(await this.load(found), arrival);
    this.shelf.value = { ...found, from, name: folderName };
    const before = this.interrupted.value;
    const title = before?.from === from && found.titles.find(({ path }) => path === before.path);
    return title ? this.showTitle(title) : this.showShelf(false);
  }

  /** The work is already unpacked, so a damaged archive has cost nothing that was open. */
  private async openWork(work: Work, { from, ...naming }: Omit<Arrival, 'found'>): Promise<void> {
    const current = this.showing.value;
    if (from !== 'drop' || this.isOnShelf.value || !belongsTo(current.files, work)) {
      const files = this.newFiles();
      const lacksVideo = work.kind === 'netflix-film' && !hasVideo(work);
      if (lacksVideo && current.doubtfulDrop) await files.take(current.doubtfulDrop);
      await files.take(work, naming);
      return this.begin(new Showing(files, { from }));
    }
    // A film whose story or footage changes is opened afresh.
    if (current.state.value !== 'lobby') this.begin(new Showing(current.files, current.origin));
    this.showing.value.doubtfulDrop = mayStartAnother(current.files, work) ? work : undefined;
    await current.files.take(work, naming);
    this.identify();
  }

  private showShelf(isVoting: boolean): void {
    this.begin(new Showing(this.newFiles()));
    this.isOnShelf.value = true;
    this.isVotingOnShelf.value = isVoting;
  }

  /** The shelf is left at once, so that the lobby can say how the unpacking goes. */
  private async showTitle(title: Title): Promise<void> {
    const { titles = [], from = 'drop' } = this.shelf.value ?? {};
    const files = this.newFiles();
    files.shelfName.value = titleNames(titles)[titles.indexOf(title)];
    this.begin(new Showing(files, { from, path: title.path }));
    await files.take(await this.load(title.work));
  }
}
