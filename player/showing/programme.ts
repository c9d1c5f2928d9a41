import { computed, ref, shallowRef, type ShallowRef } from 'vue';
import { parseUrl } from '../../shared/url';
import { t } from '../../ui/words/player';
import { ArchiveError } from '../../stories/archive/limits';
import { titleNames } from '../../stories/files/describe';
import { kindByName } from '../../stories/files/names';
import { recognise, type Title } from '../../stories/files/recognise';
import type { Source } from '../../stories/files/source';
import type { Work } from '../../stories/files/work';
import { LinkError, failure } from '../../stories/links/failure';
import { MAX_SHELF_DEPTH } from '../../stories/links/follow';
import { Copies } from '../files/copies';
import type { OpenedFiles } from '../files/opened-files';
import { servedDemo, servedFolder } from '../files/served';
import { LinkLoader, type Loaded } from '../links/link-loader';
import { folderNameOf, nameOf, type Arrival } from './arrival';
import { belongsTo, hasStory, hasVideo, mayStartAnother } from './belongs';
import type { Bookmark, Bookmarks } from './bookmark';
import {
  depthOf,
  listedShelf,
  type FilesShelf,
  type ListedShelf,
  type ListedTitle,
  type Shelf,
} from './shelves';
import { Showing, type Origin } from './showing';

/** Asked before a film that is playing is stopped. `name` is what would open; without one, an empty lobby would. */
export interface Question {
  name?: string;
  proceed(): Promise<void>;
}

/** What the page's address names. */
export interface FirstTitle {
  /** The served folder's. */
  token?: string;
  wantsDemo?: boolean;
  link?: string;
  /** A shelf to start on, which stays within reach whatever is opened. */
  shelf?: string;
}

const isSamePlace = (one: Origin, other: Origin): boolean =>
  one.from === other.from && one.address === other.address;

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
  /** True while the link that the page starts on is fetched. There is nothing to show until then. */
  readonly isStarting = ref(false);

  private readonly pending = ref(0);
  private readonly copies = new Copies();
  private queue = Promise.resolve();

  readonly unpackedPercent = this.copies.percent;
  readonly busy = computed(() => this.pending.value > 0);
  readonly title = computed(() =>
    this.isOnShelf.value ? (this.shelf.value?.name ?? '') : this.showing.value.files.title.value,
  );

  constructor(
    private readonly newFiles: () => OpenedFiles,
    private readonly bookmarks?: Bookmarks,
    readonly links = new LinkLoader(),
  ) {
    this.showing = shallowRef(new Showing(newFiles()));
    this.interrupted.value = bookmarks?.read();
  }

  /** A published page plays its own film, and opens nothing else. */
  get isPublishedPage(): boolean {
    return this.links.page.isPublished;
  }

  /** Opens what the page's address names or, after a reload, what was open before. */
  async openFirst({ token, wantsDemo, link, shelf }: FirstTitle): Promise<void> {
    const before = this.interrupted.value;
    const address = before ? before.address : (link ?? shelf);
    const from = before?.from ?? (address ? 'link' : token ? 'folder' : wantsDemo ? 'demo' : 'drop');
    if (shelf && shelf !== address) void this.noteShelf(shelf);
    if (from === 'demo') void this.openDemo();
    if (token) void (from === 'folder' ? this.openFolder(token) : this.noteFolder(token));
    this.isStarting.value = !!address;
    await (address ? this.enqueue('filesFailed', () => this.followLink(address)) : this.queue);
    this.isStarting.value = false;
  }

  /** Takes a drop or a pick: parts of the open title, another title, or a shelf. */
  add(sources: Source[] | Promise<Source[]>): Promise<void> {
    this.links.giveWay();
    return this.enqueue('filesFailed', async () => {
      const found = await recognise(await sources);
      const arrival: Arrival = { found, origin: { from: 'drop' }, folderName: folderNameOf(found) };
      const { files, state } = this.showing.value;
      if (found.kind !== 'shelf' && !hasStory(found) && !hasVideo(found)) {
        const work = await this.copies.unpack(found);
        return state.value === 'lobby' || files.webStory.value ? files.take(work) : files.takeMidFilm(work);
      }
      if (state.value !== 'playing') return this.open(arrival);
      const proceed = (): Promise<void> => this.enqueue('filesFailed', () => this.open(arrival));
      this.ask({ name: nameOf(arrival), proceed });
    });
  }

  /** Opens a published film, a ZIP or a shelf. A film that is playing asks first. */
  async openLink(address: string): Promise<void> {
    const { host = '', pathname = '' } = parseUrl(address) ?? {};
    const isVideo = kindByName(pathname) === 'video';
    const proceed = (): Promise<void> => {
      this.links.giveWay();
      return isVideo
        ? this.openAddress(address)
        : this.enqueue('filesFailed', () => this.followLink(address));
    };
    return this.showing.value.state.value === 'playing' ? this.ask({ name: host, proceed }) : proceed();
  }

  /** Takes the address of the open title's video. */
  openAddress(address: string): Promise<void> {
    return this.enqueue('filesFailed', async () => {
      const { files } = this.showing.value;
      if (this.isOnShelf.value || files.webStory.value || files.listed.value)
        this.begin(new Showing(this.newFiles()));
      await this.showing.value.files.takeAddress(address);
      this.identify();
    });
  }

  openFolder(token: string): Promise<void> {
    return this.enqueue('folderFailed', async () => this.open(await this.readFolder(token)));
  }

  openTitle(title: Title | ListedTitle): Promise<void> {
    const shelf = this.shelf.value;
    this.links.giveWay();
    return this.enqueue('filesFailed', async () => {
      if (shelf?.kind === 'shelf' && 'work' in title) await this.showTitle(shelf, title);
      if (shelf?.kind === 'listed' && 'address' in title) await this.fetchTitle(shelf, title);
    });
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

  /** Returns to the current shelf, or to the one that is given. */
  toShelf(shelf?: Shelf): Promise<void> {
    this.links.giveWay();
    return this.enqueue('filesFailed', async () => {
      if (shelf) this.shelf.value = shelf;
      this.showShelf(true);
    });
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
    apology: 'filesFailed' | 'folderFailed' | 'demoFailed',
    task: () => Promise<void>,
  ): Promise<void> {
    this.pending.value++;
    this.queue = this.queue
      .then(task)
      .catch((error: unknown) => {
        const cause = error instanceof Error ? error.message : String(error);
        const problem =
          error instanceof ArchiveError || error instanceof LinkError ? cause : t(apology, { cause });
        this.showing.value.files.problems.value = [problem];
      })
      .finally(() => this.pending.value--);
    return this.queue;
  }

  /** Ends the current showing and starts the next. */
  private begin(next: Showing): void {
    if (next.files !== this.showing.value.files) {
      this.showing.value.files.release?.();
      this.copies.releaseAllBut(next.files);
    }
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
    const goesOn =
      !!before && isSamePlace(before, origin) && before.path === origin.path && before.name === name;
    id.value ??= goesOn ? before.id : Math.random().toString(36).slice(2);
    this.interrupted.value = undefined;
    this.bookmarks?.write({ version: 1, id: id.value, name, ...origin });
  }

  private async readFolder(token: string): Promise<Arrival> {
    const { name, sources, film } = await servedFolder(token);
    const found = await recognise(sources, film);
    const arrival: Arrival = {
      found,
      origin: { from: 'folder' },
      folderName: name || folderNameOf(found),
      named: film,
    };
    this.served.value = { token, name: nameOf(arrival) };
    return arrival;
  }

  /** Reads the served folder without leaving the showing, so that it can be returned to. */
  private noteFolder(token: string): Promise<void> {
    return this.enqueue('folderFailed', async () => {
      const { found, origin, folderName } = await this.readFolder(token);
      if (found.kind === 'shelf') this.shelf.value = { ...found, ...origin, name: folderName };
    });
  }

  /** The same, for a shelf's list. */
  private noteShelf(address: string): Promise<void> {
    return this.enqueue('filesFailed', async () => {
      const linked = await this.links.load(address, () => void this.noteShelf(address));
      if (linked?.kind === 'shelf') this.shelf.value = listedShelf(linked);
    });
  }

  private async followLink(address: string): Promise<void> {
    const linked = await this.links.load(address, () => void this.openLink(address));
    if (linked) await this.openLinked(linked, { from: 'link', address: linked.address });
  }

  /** The shelf stays on screen until the title has come, so a failure leaves the others to choose from. */
  private async fetchTitle(shelf: ListedShelf, title: ListedTitle): Promise<void> {
    const linked = await this.links.load(title.address, () => void this.openTitle(title));
    if (!linked) return;
    if (linked.kind === 'shelf' && depthOf(shelf) >= MAX_SHELF_DEPTH)
      throw failure('linkNested', title.address);
    await this.openLinked(linked, { from: 'link', address: shelf.address, path: title.address }, shelf);
    title.story = this.showing.value.files.story.value;
  }

  private async openLinked(linked: Loaded, origin: Origin, outer?: ListedShelf): Promise<void> {
    if (linked.kind === 'shelf') {
      const shelf = listedShelf(linked, outer);
      const path = this.interruptedOn(shelf);
      const title = shelf.titles.find(({ address }) => address === path);
      this.shelf.value = shelf;
      if (title) await this.fetchTitle(shelf, title);
      if (!title || this.showing.value.origin.path !== path) this.showShelf(!!outer);
      return;
    }
    const { found, card, address, release } = linked;
    const folderName = card ? '' : folderNameOf(found);
    if (found.kind === 'shelf') return this.open({ found, origin: { from: 'link', address }, folderName });
    const files = this.newFiles();
    files.listed.value = card;
    files.release = release;
    await files.take(await this.copies.unpack(found), { folderName });
    this.begin(new Showing(files, origin));
  }

  /** The path of the title on this shelf that a reload cut short. */
  private interruptedOn(shelf: Shelf): string | undefined {
    const before = this.interrupted.value;
    return before && isSamePlace(before, shelf) ? before.path : undefined;
  }

  private async open(arrival: Arrival): Promise<void> {
    const { found, origin, folderName } = arrival;
    if (found.kind !== 'shelf') return this.openWork(await this.copies.unpack(found), arrival);
    const shelf = (this.shelf.value = { ...found, ...origin, name: folderName });
    const title = found.titles.find(({ path }) => path === this.interruptedOn(shelf));
    return title ? this.showTitle(shelf, title) : this.showShelf(false);
  }

  /** The work is already unpacked, so a damaged archive has cost nothing that was open. */
  private async openWork(work: Work, { origin, ...naming }: Omit<Arrival, 'found'>): Promise<void> {
    const current = this.showing.value;
    if (origin.from !== 'drop' || this.isOnShelf.value || !belongsTo(current.files, work)) {
      const files = this.newFiles();
      const lacksVideo = work.kind === 'netflix-film' && !hasVideo(work);
      if (lacksVideo && current.doubtfulDrop) await files.take(current.doubtfulDrop);
      await files.take(work, naming);
      return this.begin(new Showing(files, origin));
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
    // The page's address may not name this shelf, and a reload should still return to it.
    const { from, address, name = '' } = this.shelf.value ?? {};
    if (from === 'link') this.bookmarks?.write({ version: 1, id: '', from, address, name });
  }

  /** The shelf is left at once, so that the lobby can say how the unpacking goes. */
  private async showTitle({ titles, from, address }: FilesShelf, title: Title): Promise<void> {
    const files = this.newFiles();
    files.shelfName.value = titleNames(titles)[titles.indexOf(title)];
    this.begin(new Showing(files, { from, address, path: title.path }));
    await files.take(await this.copies.unpack(title.work));
  }
}
