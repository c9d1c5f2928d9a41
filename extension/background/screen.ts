import * as v from 'valibot';
import type { Room } from '../../shared/room/room';
import type { Overlay } from '../../shared/page-link/messages';
import type { WorkerToContent } from '../messages';
import { StoredRecord } from '../../shared/stored-record';
import { sessionStore } from '../records/stores';

/** Long enough for the result of the host's question to be shown where it was asked. */
const RESULT_MS = 5000;

const Place = v.object({ tab: v.number(), frame: v.number() });
type Place = v.InferOutput<typeof Place>;

interface PlayerFrame {
  tab: number;
  id: number;
}

const record = new StoredRecord(
  sessionStore,
  'screen',
  v.object({ version: v.literal(1), shownAt: v.optional(Place), askedOn: v.optional(v.number()) }),
);

/** The top frame draws the overlay if it has a content script; otherwise the player's own frame does. */
async function tell({ tab, frame }: Place, message: WorkerToContent): Promise<void> {
  for (const frameId of new Set([0, frame])) {
    if (await chrome.tabs.sendMessage(tab, message, { frameId }).catch(() => false)) return;
  }
}

export async function tellEveryTab(message: WorkerToContent): Promise<void> {
  for (const { id } of await chrome.tabs.query({})) {
    if (id !== undefined) chrome.tabs.sendMessage(id, message).catch(() => undefined);
  }
}

/** The one tab that shows the overlay. */
export class Screen {
  private sent = '';
  /** Identifies the player's document. A reload changes it, and the overlay is then sent again. */
  private document: object | undefined;
  private leaving: ReturnType<typeof setTimeout> | undefined;

  private constructor(
    private shownAt: Place | undefined,
    /** The tab from which the host last asked a question. Cleared once the result has been shown. */
    private askedOn: number | undefined,
    private readonly changed: () => void,
  ) {}

  static async load(changed: () => void): Promise<Screen> {
    const stored = await record.read();
    return new Screen(stored?.shownAt, stored?.askedOn, changed);
  }

  /** Shows the overlay over the player, or on the tab from which the host asked a question, until its result is shown. */
  show(overlay: Overlay | null, { round, last }: Room, player: PlayerFrame | undefined): void {
    const asking = round?.key === null || last?.key === null;
    const playerNeedsIt = player && (!asking || (round?.key && round.timer));
    if (playerNeedsIt && this.askedOn !== undefined) this.setAskedOn(undefined);
    if (this.askedOn === undefined || this.askedOn === player?.tab)
      return this.showAt(player && { tab: player.tab, frame: player.id }, overlay, player);
    if (player && round?.key !== null)
      this.leaving ??= setTimeout(() => this.setAskedOn(undefined), RESULT_MS);
    // Another site's tab shows the host's own question and its result, and nothing of the film.
    const own =
      overlay && round?.key !== null ? { ...overlay, round: null, talk: undefined, invite: null } : overlay;
    this.showAt({ tab: this.askedOn, frame: 0 }, own, player);
  }

  setAskedOn(tab: number | undefined): void {
    clearTimeout(this.leaving);
    this.leaving = undefined;
    this.askedOn = tab;
    this.save();
    this.changed();
  }

  tabClosed(tab: number): void {
    if (tab === this.askedOn) this.setAskedOn(undefined);
  }

  send(message: WorkerToContent): void {
    if (this.shownAt) void tell(this.shownAt, message);
  }

  private showAt(place: Place | undefined, overlay: Overlay | null, document: object | undefined): void {
    if (JSON.stringify(place) !== JSON.stringify(this.shownAt)) {
      if (this.shownAt && this.shownAt.tab !== place?.tab)
        void tell(this.shownAt, { type: 'overlay', overlay: null });
      this.shownAt = place;
      this.sent = '';
      this.save();
    }
    const text = JSON.stringify(overlay);
    if (place && (text !== this.sent || document !== this.document))
      void tell(place, { type: 'overlay', overlay });
    this.sent = text;
    this.document = document;
  }

  private save(): void {
    void record.write({ version: 1, shownAt: this.shownAt, askedOn: this.askedOn });
  }
}
