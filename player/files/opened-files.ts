import { computed, ref, shallowRef, type ComputedRef, type Ref } from 'vue';
import { t } from '../../ui/words/player';
import { ArchiveError } from '../../stories/archive/limits';
import { loadable } from './unpack';
import type { Assembly } from '../../stories/engine/assemble';
import { storyLengthMs, type Story } from '../../stories/engine/story';
import { viewersLanguages } from '../storage/viewers-languages';
import { assembleTwine } from '../../stories/twine/assemble';
import type { TwineFile } from '../../stories/twine/passages';
import { describe, missingVideoNote, titleNames, titleOfPath } from '../../stories/files/describe';
import type { WebStory } from './dropped-story';
import { identifyAll, mediaAmong, withFootageInspected, type Identified } from '../../stories/files/identify';
import { baseName, commonFolder, stemOf } from '../../stories/files/names';
import { pictureUrl } from '../../stories/files/pictures';
import { recognise, type Title } from '../../stories/files/recognise';
import { servedDemo, servedFolder } from './served';
import type { Source } from '../../stories/files/source';
import { fromAddress, sizeAt } from './sources';
import {
  assembleHalves,
  candidates,
  inLanguage,
  languagesOf,
  type StoryItem,
} from '../../stories/files/story-files';
import type { Work } from '../../stories/files/work';

const BANDERSNATCH = /bandersnatch/i;

type VideoChooser = (videos: Source[], storyMs: number) => Promise<Source | undefined>;

const largest: VideoChooser = async (videos) => videos.toSorted((a, b) => b.size - a.size)[0];

/** The files that the viewer has opened so far, in any order, and the video, story and subtitles found in them. */
export class OpenedFiles {
  readonly video = shallowRef<Source>();
  readonly problems = ref<string[]>([]);
  /** Files of a folder that were passed over, each with the reason. */
  readonly passedOver = ref<string[]>([]);
  readonly isDemo = ref(false);
  /** Set while what has been opened is a page with scripts of its own, and no film. */
  readonly webStory = shallowRef<WebStory>();
  /** The titles of a folder that holds several, and the one of them that is open. */
  readonly shelf = shallowRef<{ name: string; titles: Title[]; open?: Title }>();
  /** Set while an archive is being unpacked. */
  readonly unpackedPercent = ref<number>();

  private readonly items = shallowRef<Identified[]>([]);
  /** Story files, in one list for each drop or pick. */
  private readonly storyItems = shallowRef<StoryItem[][]>([]);
  /** The Twine stories that came last, unless a story in Netflix's format came after them. */
  private readonly twineFiles = shallowRef<{ stories: TwineFile[]; named?: string }>();
  private readonly pending = ref(0);
  private readonly folderName = ref('');
  private picturesUrl?: string;
  private queue = Promise.resolve();

  readonly busy = computed(() => this.pending.value > 0);
  readonly videos = this.sourcesOf('video');
  readonly subtitles = this.sourcesOf('subtitles');
  readonly storyLanguages = computed(() => languagesOf(this.candidatesFor('rules')));
  private readonly mapItem = this.chosen('map');
  readonly rulesItem = this.chosen('rules');
  readonly twine = computed(() => {
    const { stories, named } = this.twineFiles.value ?? {};
    return stories && assembleTwine(stories, mediaAmong(this.items.value), named);
  });
  readonly assembly: Readonly<Ref<Assembly>> = computed(() => {
    const twine = this.twine.value;
    if (!twine?.isWebStory)
      return twine ?? assembleHalves(this.mapItem.value?.file, this.rulesItem.value?.file);
    const values = { name: baseName(twine.paths[0] ?? ''), passage: twine.story.initialSegment };
    return { faults: [], notes: twine.playsOwnClips ? [] : [t('webStory', values)] };
  });
  readonly story: Readonly<Ref<Story | undefined>> = computed(() =>
    this.assembly.value.faults.length === 0 ? this.assembly.value.story : undefined,
  );
  readonly title = computed(() => {
    const { name = '', titles = [], open } = this.shelf.value ?? {};
    if (titles.length > 0) return open ? (titleNames(titles)[titles.indexOf(open)] ?? '') : name;
    const twine = this.twine.value;
    if (twine) return twine.story.title || this.folderName.value || stemOf(twine.paths[0] ?? '');
    if (this.webStory.value) return this.folderName.value || stemOf(this.webStory.value.page.path);
    const { mapFile, rulesFile } = this.assembly.value;
    const videoName = stemOf(this.video.value?.path ?? '').replace(/[._]+/g, ' ');
    const known = BANDERSNATCH.test(rulesFile?.name ?? '') ? 'Bandersnatch' : '';
    return mapFile?.map?.title || known || this.folderName.value || videoName || '';
  });

  private readonly pictures = this.sourcesOf('picture');
  private readonly byPath = computed(
    () => new Map(this.items.value.map(({ source }) => [source.path, source])),
  );

  constructor(
    private readonly chooseVideo = largest,
    private readonly settings: { storyLanguage?: string } = {},
  ) {}

  sourceAt(path = ''): Source | undefined {
    return this.byPath.value.get(path);
  }

  picture(address: string): string | undefined {
    const storyPath = this.twine.value?.paths[0] ?? this.rulesItem.value?.source.path ?? '';
    return pictureUrl(address, { files: this.pictures.value, storyPath, baseUrl: this.picturesUrl });
  }

  add(sources: Source[] | Promise<Source[]>): Promise<void> {
    return this.work('filesFailed', async () => this.take(await sources));
  }

  /** While a film plays, only subtitles are taken, so that a stray drop cannot stop it. */
  addSubtitles(sources: Source[] | Promise<Source[]>): Promise<void> {
    return this.work('filesFailed', async () => {
      const found = await identifyAll(await sources);
      this.keep(found.filter(({ kind }) => !['video', 'story', 'twine'].includes(kind)));
    });
  }

  openAddress(address: string): Promise<void> {
    return this.work('filesFailed', async () => {
      const isUsable = fromAddress(address) !== undefined;
      this.problems.value = isUsable ? [] : [t('badAddress')];
      if (isUsable) this.video.value = fromAddress(address, await sizeAt(address));
    });
  }

  openFolder(token: string): Promise<void> {
    return this.work('folderFailed', async () => {
      const { name, sources, film } = await servedFolder(token);
      await this.take(sources, film);
      this.folderName.value = name || this.folderName.value;
      if (name) this.shelf.value &&= { ...this.shelf.value, name };
    });
  }

  /** Without a title, goes back to the shelf. */
  openTitle(title?: Title): Promise<void> {
    return this.work('filesFailed', async () => {
      this.close();
      this.shelf.value &&= { ...this.shelf.value, open: title };
      if (title) await this.takeWork(title.work);
    });
  }

  openDemo(): Promise<void> {
    return this.work('demoFailed', async () => {
      const { sources, video, picturesUrl } = await servedDemo();
      await this.take(sources);
      this.picturesUrl = picturesUrl;
      this.video.value = video;
      this.isDemo.value = true;
    });
  }

  private candidatesFor(half: 'map' | 'rules'): StoryItem[] {
    return candidates(this.storyItems.value, half, this.video.value?.path);
  }

  private chosen(half: 'map' | 'rules'): ComputedRef<StoryItem | undefined> {
    return computed(() =>
      inLanguage(this.candidatesFor(half), viewersLanguages(this.settings.storyLanguage)),
    );
  }

  private sourcesOf(kind: Identified['kind']): ComputedRef<Source[]> {
    return computed(() => this.items.value.filter((item) => item.kind === kind).map(({ source }) => source));
  }

  /** One batch at a time, so that a later drop always wins over an earlier, slower one. */
  private work(
    failure: 'filesFailed' | 'folderFailed' | 'demoFailed',
    task: () => Promise<void>,
  ): Promise<void> {
    this.pending.value++;
    this.queue = this.queue
      .then(task)
      .catch((error: unknown) => {
        const cause = error instanceof Error ? error.message : String(error);
        this.problems.value = [error instanceof ArchiveError ? cause : t(failure, { cause })];
      })
      .finally(() => this.pending.value--);
    return this.queue;
  }

  private async take(sources: Source[], film?: string): Promise<void> {
    const found = await recognise(sources, film);
    const paths = found.items.map(({ source }) => source.path);
    const folder = titleOfPath(paths.find((path) => path.includes('/'))?.split('/')[0] ?? '');
    if (found.kind === 'shelf') {
      this.close();
      this.shelf.value = { name: commonFolder(paths) && folder, titles: found.titles };
      return;
    }
    // Loose files may be added to the title that is open. Anything else takes the shelf's place.
    const isWhole = found.kind !== 'nothing' && found.items.some(({ source }) => source.inFolder);
    if (this.shelf.value && (isWhole || (!this.shelf.value.open && found.kind !== 'nothing'))) {
      this.close();
      this.shelf.value = undefined;
    }
    await this.takeWork(found, film);
    this.folderName.value ||= folder;
  }

  private async takeWork(work: Work, film?: string): Promise<void> {
    const items = await loadable(work, (percent) => (this.unpackedPercent.value = percent));
    const sources = items.map(({ source }) => source);
    const earlier = this.webStory.value;
    const page = work.kind === 'web-story' ? sources.find(({ path }) => path === work.page.path) : undefined;
    if (page && work.kind === 'web-story' && !work.film) {
      this.close();
      this.webStory.value = { page, sources };
      return;
    }
    const isFootage = work.kind === 'nothing' && this.twineFiles.value;
    if (page || isFootage || work.kind === 'twine-film') this.takeTwine(items, page?.path ?? film);
    else await this.takeOneVideo(await withFootageInspected(items), film);
    this.followWebStory(earlier, sources);
    // The lobby lists the parts of a film that is begun, and loose files are each refused by name.
    const isBegun = this.twineFiles.value ?? this.webStory.value ?? this.storyItems.value[0];
    const isUnexplained = work.kind === 'nothing' && !isBegun && items.every(({ source }) => source.inFolder);
    const note = missingVideoNote(this.items.value) ?? (isUnexplained && describe(work));
    if (note) this.problems.value = [...new Set([...this.problems.value, ...note.split('\n')])];
  }

  /** A Twine page is a web story until one of its passages has a clip. Any other is one until a film is opened. */
  private followWebStory(earlier: WebStory | undefined, added: Source[]): void {
    const twine = this.twine.value;
    const isFilm = twine ? !twine.isWebStory : this.video.value || this.storyItems.value.length > 0;
    const page = isFilm ? undefined : twine ? this.sourceAt(twine.paths[0]) : earlier?.page;
    const kept = earlier && earlier.page === page ? earlier.sources : [];
    this.webStory.value = page && { page, sources: [...kept, ...added] };
    // A story's scripts and styles are no part of a film, and no fault in a web story.
    if (page) this.keep([]);
  }

  private takeTwine(found: Identified[], named?: string): void {
    const items = found.filter((item) => item.kind === 'twine');
    // A folder with a story is a whole film, which the last one's clips must not stray into.
    if (this.isDemo.value || items.some(({ source }) => source.inFolder)) this.clear();
    this.keep(found);
    this.storyItems.value = [];
    this.video.value = undefined;
    if (items.length > 0) this.twineFiles.value = { stories: items.flatMap(({ stories }) => stories), named };
  }

  private async takeOneVideo(found: Identified[], film?: string): Promise<void> {
    const unchosen = this.twineFiles.value ? this.videos.value : [];
    this.twineFiles.value = undefined;
    const videos = found.filter(({ kind }) => kind === 'video').map(({ source }) => source);
    const stories = found.filter((item) => item.kind === 'story');
    if (this.isDemo.value && (videos.length > 0 || stories.length > 0)) this.clear();

    // Why a story file was refused stays in view until another is tried.
    const standing = this.story.value || stories.length > 0 ? [] : this.problems.value;
    this.keep(found);
    this.problems.value = [...new Set([...this.problems.value, ...standing])];
    if (stories.length > 0) this.storyItems.value = [...this.storyItems.value, stories];
    const storyMs = this.story.value ? storyLengthMs(this.story.value) : 0;
    const video =
      videos.find(({ path }) => path === film) ??
      (await this.chooseVideo(videos.length > 0 ? videos : unchosen, storyMs));
    if (video) this.video.value = video;
  }

  private keep(found: Identified[]): void {
    const paths = new Set(found.filter((item) => !('message' in item)).map(({ source }) => source.path));
    this.items.value = [...this.items.value.filter(({ source }) => !paths.has(source.path)), ...found];
    const refusals = found.filter((item) => 'message' in item);
    const isQuiet = ({ kind, source }: Identified): boolean => kind === 'unrelated' && source.inFolder;
    this.problems.value = refusals.filter((item) => !isQuiet(item)).map(({ message }) => message);
    this.passedOver.value = refusals.filter(isQuiet).map(({ message }) => message);
  }

  private close(): void {
    this.clear();
    this.twineFiles.value = this.webStory.value = undefined;
    this.keep([]);
  }

  private clear(): void {
    this.items.value = [];
    this.storyItems.value = [];
    this.video.value = this.picturesUrl = undefined;
    this.folderName.value = '';
    this.isDemo.value = false;
  }
}
