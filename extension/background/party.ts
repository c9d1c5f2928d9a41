import type { Page } from '../../shared/protocol/page';
import { showPage } from '../../shared/room/follow-page';
import { type Effect, type Room, type Context, nextRoom } from '../../shared/room/room';
import type { Identity } from '../../shared/signing';
import { realWorld } from '../../shared/world';
import { addResult } from '../records/history';
import { readSite } from '../records/site';
import { Audience } from './audience';
import { loadHostKey, newHostKey } from './host-key';
import { loadRoom, saveJournal, saveRoom } from './room-store';
import { Session } from './session';

/** An ended room stays connected long enough to tell the phones, and to repeat it. */
const FAREWELL_MS = 4000;
/** After a new code, phones that were locked are told to scan again if they wake within this time. */
const OLD_CODE_MS = 60 * 60_000;

/** Starts, resumes and ends the one party that this browser hosts. */
export class Party {
  /** Undefined while no party is running. */
  session: Session | undefined;
  historyFull = false;
  /** Ended rooms that still answer their phones. */
  private readonly leaving = new Set<Session>();
  private recording = Promise.resolve();

  private constructor(
    public room: Room,
    private identity: Identity,
    public site: string,
    readonly audience: Audience,
    private readonly changed: (effects: Effect[]) => void,
  ) {}

  static async load(changed: (effects: Effect[]) => void): Promise<Party> {
    const [{ room, interrupted }, identity, site] = await Promise.all([
      loadRoom(),
      loadHostKey(),
      readSite(),
    ]);
    const audience = await Audience.load(room, () => party);
    const party: Party = new Party(room, identity, site, audience, changed);
    if (room.ended === 'new-code') await party.changeCode();
    else if (interrupted) party.start();
    return party;
  }

  start(): void {
    if (this.session) return;
    const { page, ended } = this.room;
    if (ended) this.room = nextRoom(this.room, realWorld.now(), realWorld.random);
    if (ended && ended !== 'new-code') {
      this.dismiss([...this.leaving]);
      this.room.startedAt = Date.now();
    }
    const { room } = this;
    const session: Session = new Session(room, this.identity, this.site, {
      save: async (stored) => (this.session === session ? saveRoom(stored) : undefined),
      saveJournal: async (journal) => (this.session === session ? saveJournal(journal) : undefined),
      changed: (effects) => (this.session === session ? this.committed(session, effects) : undefined),
      other: (text) => void this.audience.receive(text),
    });
    this.session = session;
    if (page) this.show(page);
    this.changed([]);
  }

  apply(rule: (room: Room, context: Context) => void): void {
    this.session?.host.apply(rule);
  }

  show(page: Page | null): void {
    if (this.session) this.apply((room, context) => showPage(room, page, context));
    else this.room.page = page;
  }

  useSite(site: string): void {
    if (site === this.site) return;
    this.site = site;
    if (!this.session) return;
    this.session.close();
    this.session = undefined;
    this.start();
  }

  private committed(session: Session, effects: Effect[]): void {
    const { room } = this;
    for (const effect of effects) {
      if (effect.type !== 'decided' && effect.type !== 'polled') continue;
      this.recording = this.recording.then(async () => {
        this.historyFull = !(await addResult(room, effect, Date.now()).catch(() => false));
      });
    }
    if (room.ended) {
      void saveRoom(room);
      this.session = undefined;
      const leaving = [...this.leaving.add(session)];
      if (room.ended === 'new-code') {
        setTimeout(() => this.dismiss([session]), OLD_CODE_MS);
        void this.changeCode();
      } else {
        setTimeout(() => this.dismiss(leaving), FAREWELL_MS);
      }
    }
    this.audience.follow();
    this.changed(effects);
  }

  private dismiss(sessions: Session[]): void {
    for (const session of sessions) if (this.leaving.delete(session)) session.close();
  }

  private async changeCode(): Promise<void> {
    this.identity = await newHostKey();
    this.start();
  }
}
