import * as v from 'valibot';
import type { Overlay, WorkerToContent } from '../messages';
import { StoredRecord } from '../../shared/stored-record';
import { sessionStore } from '../records/stores';

const Place = v.object({ tab: v.number(), frame: v.number() });
type Place = v.InferOutput<typeof Place>;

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

/** The one tab that shows the overlay, and the toolbar badge that goes with it. */
export class Screen {
  private sent = '';
  /** Stands for the player's document, which needs the overlay again after a reload. */
  private document: object | undefined;
  private badge: string | undefined;

  private constructor(
    private shownAt: Place | undefined,
    /** The tab from which the host last asked a question, for as long as its result matters. */
    public askedOn: number | undefined,
  ) {}

  static async load(): Promise<Screen> {
    const stored = await record.read();
    return new Screen(stored?.shownAt, stored?.askedOn);
  }

  show(place: Place | undefined, overlay: Overlay | null, document: object | undefined): void {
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

  setAskedOn(tab: number | undefined): void {
    this.askedOn = tab;
    this.save();
  }

  send(message: WorkerToContent): void {
    if (this.shownAt) void tell(this.shownAt, message);
  }

  setBadge(state: 'off' | 'live' | 'trouble'): void {
    if (state === this.badge) return;
    this.badge = state;
    const { text, title, color } = {
      off: { text: '', title: 'Show of Hands', color: '#000000' },
      live: { text: 'LIVE', title: 'Show of Hands: a tab is live', color: '#5fe3a1' },
      trouble: { text: '!', title: 'Show of Hands: not connected', color: '#ff8f87' },
    }[state];
    void chrome.action.setBadgeText({ text });
    void chrome.action.setBadgeBackgroundColor({ color });
    void chrome.action.setTitle({ title });
  }

  private save(): void {
    void record.write({ version: 1, shownAt: this.shownAt, askedOn: this.askedOn });
  }
}
