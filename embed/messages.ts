// What the parts of the page host say to each other, named by direction. The party runs in a worker. The page starts
// it, and hands it a port to each of the others: the page's side, a dropped story's, and the frames with controls.
import type { Controls, HostAction } from '../party/screens/controls';
import type { PastParty } from '../party/records/history';
import type { Hint } from '../page-agent/overlay/view';
import type { Overlay, PageToParty, PartyToPage, Reacted } from '../shared/page-link/messages';

/** One page agent runs in the page itself, and another in a dropped story's frame. */
export type SideName = 'page' | 'story';
/** `panel` is the frame with all the controls. `rules` is the lobby's frame, which has two settings. */
export type ControlsName = 'panel' | 'rules';

export interface Opening {
  site: string;
  /** Pages in the same folder share one party and one database. */
  folder: string;
  /** `resume` goes on with this tab's party after a load. `take-over` moves one here from another tab. */
  how: 'start' | 'resume' | 'take-over';
}

/** A `side` or `controls` message without a port disconnects that part. */
export type PageToWorker =
  | ({ type: 'open' } & Opening)
  | { type: 'side'; name: SideName; port?: MessagePort }
  | { type: 'controls'; name: ControlsName; port?: MessagePort };

export interface Status {
  running: boolean;
  /** There are voters, so the screen should stay on. */
  attended: boolean;
  filmPlays: boolean;
  /** Says what will not be kept, when storage is blocked or full. */
  unkept: string | null;
}

export type WorkerToPage =
  | { type: 'draw'; overlay: Overlay | null; status: Status }
  | Reacted
  | { type: 'hint'; hint: Hint }
  | { type: 'close-panel' }
  /** Another tab has this party. The worker does nothing more. */
  | { type: 'elsewhere' };

/** The worker checks each of these, because a story's own scripts can send them too. */
export type SideToWorker = PageToParty | { type: 'gone' } | { type: 'hint'; hint: Hint };
export type WorkerToSide = PartyToPage | { type: 'teach' };

export type ControlsToWorker =
  | HostAction
  | { type: 'teach' }
  | { type: 'close-panel' }
  | { type: 'read-records' }
  | { type: 'delete-party'; id: string };

export interface Records {
  parties: PastParty[];
  log: string[];
}

export type WorkerToControls =
  { type: 'controls'; controls: Controls; canTeach: boolean } | ({ type: 'records' } & Records);
