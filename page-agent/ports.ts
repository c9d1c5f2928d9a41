// What the page agent needs from the shell that runs it. The extension's shell, in extension/content/, passes
// messages to its worker. A shell that runs the party in the same page can call it directly instead.
// A shell also calls `startPageWorld` (main-world/start.ts) in the page's own world, before the page's scripts if it can.
//
// Teaching: draw ui/host/TeachButton.vue among the host's controls, and on its `teach` event call `teach()` on the
// `PageSide` that `startPage` returned. The page agent draws the lesson's bar itself, and hands what the host saves
// to `saveLesson`. From then on, `lessons()` should list it.
import type { Lesson } from '../shared/page-link/lesson';
import type { PageToParty, PartyToPage } from '../shared/page-link/messages';
import type { LazyOverlay } from './overlay/lazy';
import type { Scene } from './scanning/scan';

/** The page's end of its link to the party. It is open from a `send` until `close`: while the frame holds a player. */
export interface PartyLink {
  /** False if the report could not be sent. Answers must come later, never during this call. */
  send(report: PageToParty): boolean;
  /** Tells the party that the frame has no player any more. */
  close(): void;
}

export interface LinkEvents {
  message(message: PartyToPage): void;
  /** The link broke, and the party needs the page reported again. */
  lost(): void;
}

/** What page-agent/general/index.ts exports. */
export interface GeneralReader {
  createReader(): PageReader;
}

export interface PageReader {
  /** Applies the host's lessons to `known`. Without a known adapter, reads the page as a story in no known format. */
  scan(known: Scene | undefined, lessons: Lesson[], isStory: boolean): Scene | undefined;
  /** Shows the host what was found, to be corrected. */
  startLesson(ports: LessonPorts): { end(): void };
}

export interface LessonPorts {
  /** Says whether the lesson was kept. */
  save(lesson: Lesson): Promise<boolean>;
  /** The lesson was saved, or the host gave up. */
  ended(): void;
}

export interface PagePorts {
  link(events: LinkEvents): PartyLink;
  /** What the host has taught about this site. */
  lessons(): Promise<Lesson[]>;
  /** Stores a lesson, and says whether it was kept. Without storage, keeping it for the evening is enough. */
  saveLesson(lesson: Lesson): Promise<boolean>;
  /**
   * Whether the host opened this page as a story, or asked for the page that led here to be read. It is asked once
   * for each document. A request that comes later goes to `PageSide.readAsStory`.
   */
  isStory(): Promise<boolean>;
  /**
   * Fetches page-agent/general/index.ts, as `import()` does. It is called at most once: when a story's page turns out to be
   * in no known format, there is a lesson for it, or the host teaches it.
   */
  loadReader(): Promise<GeneralReader | undefined>;
  /** Puts `stockWords` into the host's language. It is called once a player has been found. */
  loadWords(): Promise<unknown>;
  /** The shell draws the party on it. The page agent adds only the hint after a stray click. */
  overlay: Pick<LazyOverlay, 'hint' | 'show'>;
}
