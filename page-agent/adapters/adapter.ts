import type { Choice, Page } from '../../shared/protocol/page';
import type { Field, Line } from '../story/parts';
import type { Timer } from '../main-world/timers';

export interface FoundOption {
  element: HTMLElement;
  /** May be empty for a picture. */
  label: string;
  /** Marks a stock label, which each phone says in its own language. See `stock` in ui/words/screen/stock.ts. */
  phrase?: string;
  image?: string;
  /** What it does, where that is known. Test this and not the label, which may be in the host's language. */
  role?: 'continue' | 'close';
  /** The host's mouse works on it during a vote: it opens a menu, say, or closes a dialog. */
  unguarded?: boolean;
  /** It turns down the answer that is being asked for, as Cancel does. */
  dismisses?: boolean;
  /** It is the option to wait, so choosing it does nothing to the page. */
  isWaiting?: boolean;
  /** Chooses this option, instead of the adapter's usual press. */
  act?(): void;
}

export interface FoundChoice {
  /** Hidden and disabled ones are left out later. For a code, these are its keys, labelled 0 to 9. */
  options: FoundOption[];
  timing: Choice['timing'];
  question?: string;
  questionPhrase?: string;
  /** The number of digits to enter, if the choice is a code. */
  digits?: number;
  /** The time left as the player last stated it. Between changes, the video's clock is followed. */
  remainingMs?: number;
  /** Instead of `remainingMs`: the video's time at which the options go. */
  endsAtMs?: number;
  /** Tells one choice from the next where their options look the same. */
  id?: string;
  /** The choice has been made, although its options are still on show. */
  made?: boolean;
  /** Guests suggest the answer, and `answer` types the winner in. The options are the first suggestions. */
  typed?: Choice['typed'];
  answer?(text: string): void;
}

/** What an adapter knows of a story's delays. Timers set with `setTimeout` are found without it. */
export interface Clock {
  /** More of the passage is still to come. */
  isWaiting?: boolean;
  timer?: Timer;
  /** Whether a pending timer will replace the passage. */
  mayMoveOn?: 'surely' | 'perhaps';
}

/** What a page that is read, rather than watched, shows besides its options. */
export interface Story extends Clock {
  lines: Line[];
  fields: Field[];
  /** The lines and fields are a dialog's. */
  inDialog?: boolean;
  /** There is an empty field that only the host may fill in. */
  hasPrivateField?: boolean;
  /** The format's own Undo button, if it can be used. */
  back?: HTMLElement;
  /** Old text stays on the page, above `lines`. */
  accumulates?: boolean;
  /** Makes the format start from its first passage when the page is next loaded. */
  forgetPlace?(): void;
  /** Changes when the story moves on and its text does not. */
  moment?: string;
  /** A video that must play out before anything is clicked. */
  clip?: HTMLVideoElement;
  /** The page is mostly its video, so it is shown as a film is. */
  isFilm?: boolean;
  /** If this page offers nothing, that is because it cannot be read, and not because it has ended. */
  isUnreadable?: boolean;
  /** A click that might move the story on, to be tried before it counts as ended. */
  probe?(): void;
}

export interface Reading {
  choice?: FoundChoice;
  /** Ways on that need no vote. The first visible one is offered, when there is no choice. */
  steps?: FoundOption[];
  /** Secondary steps, such as Back. The first visible one is offered beside a step. */
  otherSteps?: FoundOption[];
  story?: Story;
  video?: HTMLVideoElement;
  title?: string;
  /** An opaque id that is new whenever a title is opened. */
  showing?: string;
  state?: Page['state'];
  /** The name of the ending that is shown. */
  ending?: string;
  needsHost?: Page['needsHost'];
}

/** Knows one player's markup, and nothing about votes. */
export interface Adapter {
  /** A selector for an element that is there whenever this player is. */
  root: string;
  /** Undefined if, on a closer look, there is no player. */
  read(root: HTMLElement): Reading | undefined;
  /** How to choose an option, if not with `click()`. */
  press?(element: HTMLElement): void;
  /** Called just before the room or the host chooses something, with what is about to be clicked. */
  turn?(target?: Node): void;
}
