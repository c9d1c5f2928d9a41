import { computed, ref, shallowRef, type ComputedRef, type Ref } from 'vue';
import { t } from '../../ui/words/player';
import type { Assembly } from '../../stories/engine/assemble';
import { storyLengthMs, type Story } from '../../stories/engine/story';
import { viewersLanguages } from '../storage/viewers-languages';
import { assembleTwine } from '../../stories/twine/assemble';
import type { TwineFile } from '../../stories/twine/reading/passages';
import { describe, missingVideoNote } from '../../stories/files/describe';
import type { WebStory } from './dropped-story';
import { itemsOf, mediaAmong, withFootageInspected, type Identified } from '../../stories/files/identify';
import { baseName, stemOf } from '../../stories/files/names';
import { pictureUrl } from '../../stories/files/pictures';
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
import type { Card } from '../../stories/published/list';

const BANDERSNATCH = /bandersnatch/i;

type VideoChooser = (videos: Source[], storyMs: number) => Promise<Source | undefined>;

const largest: VideoChooser = async (videos) => videos.toSorted((a, b) => b.size - a.size)[0];

/** A new file replaces an earlier one at its path, unless the new one is broken. */
function withReplaced(earlier: Identified[], found: Identified[]): Identified[] {
  const paths = new Set(found.filter((item) => !('message' in item)).map(({ source }) => source.path));
  return [...earlier.filter(({ source }) => !paths.has(source.path)), ...found];
}

/** The files of one title, which may come in several drops, and the video, story and subtitles found in them. */
export class OpenedFiles {
  readonly video = shallowRef<Source>();
  readonly problems = ref<string[]>([]);
  /** Files of a folder that were passed over, each with the reason. */
  readonly passedOver = ref<string[]>([]);
  readonly isDemo = ref(false);
  /** Set while what has been opened is a page with scripts of its own, and no film. */
  readonly webStory = shallowRef<WebStory>();
  /** What the shelf calls this title, if it came from one. */
  readonly shelfName = ref<string>();
  /** What its list says about a published film. `picture` is a whole address. */
  readonly listed = shallowRef<Card>();
  /** Set for a title from a link: ends its downloads, and frees them. */
  release?: () => void;
  /** The subtitle files of the latest drop on the playing film. */
  readonly lateSubtitles = shallowRef<Source[]>([]);

  private readonly items = shallowRef<Identified[]>([]);
  /** What was dropped on the playing film. It is kept apart, because a change to `items` restarts a Twine film. */
  private readonly lateItems = shallowRef<Identified[]>([]);
  /** Story files, in one list for each drop or pick. */
  private readonly storyItems = shallowRef<StoryItem[][]>([]);
  /** The Twine stories that came last. */
  private readonly twineFiles = shallowRef<{ stories: TwineFile[]; named?: string }>();
  private readonly folderName = ref('');
  private picturesUrl?: string;

  /** True once any part of a story has come, whether or not it can be played. */
  readonly hasStory = computed(
    () => !!(this.twineFiles.value ?? this.webStory.value ?? this.storyItems.value[0]),
  );
  /** True if its footage is on another site, whether the player or the command fetches it. */
  readonly isRemote = computed(() => this.items.value.some(({ source }) => source.isRemote));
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
    if (this.shelfName.value) return this.shelfName.value;
    if (this.listed.value?.title) return this.listed.value.title;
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

  /** The subtitle files among these that each scene of the Twine film would use. */
  subtitlesByScene(files: Source[]): Map<string, Source[]> {
    const { stories = [], named } = this.twineFiles.value ?? {};
    const footage = itemsOf(this.items.value, 'video', 'picture', 'sound');
    const media = mediaAmong([
      ...footage,
      ...files.map((source) => ({ kind: 'subtitles' as const, source })),
    ]);
    const scenes = [...assembleTwine(stories, media, named).scenes.values()];
    return new Map(
      scenes.map(({ name, subtitles }) => [name, files.filter(({ path }) => subtitles.includes(path))]),
    );
  }

  /** Adds parts of this title. `named` is the path of the one file that the command was given. */
  async take(
    work: Work,
    { folderName = '', named }: { folderName?: string; named?: string } = {},
  ): Promise<void> {
    const { items } = work;
    const sources = items.map(({ source }) => source);
    const earlier = this.webStory.value;
    const page = work.kind === 'web-story' ? sources.find(({ path }) => path === work.page.path) : undefined;
    if (folderName && !this.hasStory.value) this.folderName.value = folderName;
    else this.folderName.value ||= folderName;
    if (page && work.kind === 'web-story' && !work.film) {
      this.webStory.value = { page, sources };
      return this.keep([]);
    }
    if (page || this.twineFiles.value || work.kind === 'twine-film')
      this.takeTwine(items, page?.path ?? named);
    else await this.takeOneVideo(await withFootageInspected(items), named);
    this.followWebStory(earlier, sources);
    // Only a folder with no story needs a summary: the lobby lists a story's missing parts, and names each loose file.
    const isUnexplained =
      work.kind === 'nothing' && !this.hasStory.value && items.every(({ source }) => source.inFolder);
    const note = missingVideoNote(this.items.value) ?? (isUnexplained && describe(work));
    if (note) this.problems.value = [...new Set([...this.problems.value, ...note.split('\n')])];
  }

  /** Adds subtitles and pictures without changing the story, so that the film plays on. */
  async takeMidFilm({ items }: Work): Promise<void> {
    const found = await withFootageInspected(items);
    this.lateItems.value = withReplaced(this.lateItems.value, found);
    this.report(found);
    const subtitles = itemsOf(found, 'subtitles').map(({ source }) => source);
    if (subtitles.length > 0) this.lateSubtitles.value = subtitles;
  }

  async takeAddress(address: string): Promise<void> {
    const isUsable = fromAddress(address) !== undefined;
    this.problems.value = isUsable ? [] : [t('badAddress')];
    if (isUsable) this.video.value = fromAddress(address, await sizeAt(address));
  }

  async takeDemo(story: Work, video: Source, picturesUrl: string): Promise<void> {
    await this.take(story);
    this.picturesUrl = picturesUrl;
    this.video.value = video;
    this.isDemo.value = true;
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
    return computed(() =>
      itemsOf(withReplaced(this.items.value, this.lateItems.value), kind).map(({ source }) => source),
    );
  }

  /** A Twine page is a web story until one of its passages has a clip. */
  private followWebStory(earlier: WebStory | undefined, added: Source[]): void {
    const twine = this.twine.value;
    const page = twine ? (twine.isWebStory ? this.sourceAt(twine.paths[0]) : undefined) : earlier?.page;
    const kept = earlier && earlier.page === page ? earlier.sources : [];
    this.webStory.value = page && { page, sources: [...kept, ...added] };
    // A story's scripts and styles are no part of a film, and no fault in a web story.
    if (page) this.keep([]);
  }

  private takeTwine(found: Identified[], named?: string): void {
    const items = found.filter((item) => item.kind === 'twine');
    this.keep(found);
    this.video.value = undefined;
    if (items.length > 0) this.twineFiles.value = { stories: items.flatMap(({ stories }) => stories), named };
  }

  private async takeOneVideo(found: Identified[], film?: string): Promise<void> {
    const videos = found.filter(({ kind }) => kind === 'video').map(({ source }) => source);
    const stories = found.filter((item) => item.kind === 'story');

    // The reason why a story file was refused is shown until another story file is tried.
    const standing = this.story.value || stories.length > 0 ? [] : this.problems.value;
    this.keep(found);
    this.problems.value = [...new Set([...this.problems.value, ...standing])];
    if (stories.length > 0) this.storyItems.value = [...this.storyItems.value, stories];
    const storyMs = this.story.value ? storyLengthMs(this.story.value) : 0;
    const video = videos.find(({ path }) => path === film) ?? (await this.chooseVideo(videos, storyMs));
    if (video) this.video.value = video;
  }

  private keep(found: Identified[]): void {
    this.items.value = withReplaced(withReplaced(this.items.value, this.lateItems.value), found);
    this.lateItems.value = [];
    this.report(found);
  }

  private report(found: Identified[]): void {
    const refusals = found.filter((item) => 'message' in item);
    const isQuiet = ({ kind, source }: Identified): boolean => kind === 'unrelated' && source.inFolder;
    this.problems.value = refusals.filter((item) => !isQuiet(item)).map(({ message }) => message);
    this.passedOver.value = refusals.filter(isQuiet).map(({ message }) => message);
  }
}
