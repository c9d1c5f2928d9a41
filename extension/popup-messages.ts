// What the popup and the lobby's rules say to the worker, and hear from it: the party's controls, and which tab is which.
import type { Controls, HostAction } from '../party/screens/controls';

export const POPUP_PORT = 'popup';

export type PopupToWorker =
  /** With `ask`, `tab` is where the question is to be shown. */
  | (HostAction & { tab?: number })
  | { type: 'use-tab'; tab: number }
  | { type: 'teach'; tab: number }
  | { type: 'read'; tab: number; wanted: boolean };

export interface WorkerToPopup extends Controls {
  partyTab: number | undefined;
  playerTabs: number[];
  /** How many messages the worker has acted on from this port. */
  heard: number;
}
