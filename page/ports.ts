// All that the page's side needs from the shell that runs it. The extension's shell, in extension/content/, passes
// messages to its worker. A shell that runs the party in the same page can call it directly instead.
import type { Lesson } from '../shared/lesson';
import type { PageToParty, PartyToPage } from '../shared/page-link';
import type { LazyOverlay } from './overlay/lazy';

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

export interface PagePorts {
  link(events: LinkEvents): PartyLink;
  /** What the host has taught about this site. */
  lessons(): Promise<Lesson[]>;
  /** Puts `screenWords` into the host's language. It is called once a player has been found. */
  loadWords(): Promise<unknown>;
  /** The shell draws the party on it. The page's side adds only the hint after a stray click. */
  overlay: Pick<LazyOverlay, 'hint' | 'show'>;
}
