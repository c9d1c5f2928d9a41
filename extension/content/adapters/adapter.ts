import type { Choice, Page } from '../../../shared/protocol/page';

export interface FoundOption {
  element: HTMLElement;
  /** May be empty for a picture. */
  label: string;
  image?: string;
}

export interface FoundChoice {
  /** Hidden and disabled ones are left out later. For a code, these are its keys, labelled 0 to 9. */
  options: FoundOption[];
  timing: Choice['timing'];
  question?: string;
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
}

export interface Reading {
  choice?: FoundChoice;
  /** Ways on that need no vote. The first visible one is offered, when there is no choice. */
  steps?: FoundOption[];
  /** The text that goes with a step. */
  passage?: string;
  video?: HTMLVideoElement;
  title?: string;
  state?: Page['state'];
}

/** Knows one player's markup, and nothing about votes. */
export interface Adapter {
  /** A selector for an element that is there whenever this player is. */
  root: string;
  /** Undefined if, on a closer look, there is no player. */
  read(root: HTMLElement): Reading | undefined;
  /** How to choose an option, if not with `click()`. */
  press?(element: HTMLElement): void;
}
