import { controlsOf, perform } from '../../party/screens/controls';
import { REFUSED_REPORT } from '../../party/page/frames';
import { ordersOf } from '../../party/page/orders';
import { overlayOf } from '../../party/screens/overlay';
import { Party } from '../../party/party';
import { realPorts } from '../../party/real-ports';
import { deleteParty, readHistory } from '../../party/records/history';
import { readLogLines } from '../../party/records/log';
import { redrawing } from '../../party/screens/redraw';
import { hasVoters } from '../../shared/room/presence';
import type { Effect } from '../../shared/room/room';
import { t } from '../../ui/words/page-host';
import type {
  ControlsName,
  ControlsToWorker,
  Opening,
  PageToWorker,
  WorkerToControls,
  WorkerToPage,
} from '../messages';
import { Sides } from './sides';
import { type PartyStorage, openStorage } from './storage';
import { loadWords } from './words';

type TellPage = (message: WorkerToPage) => void;

const { world } = realPorts;

/** Joins the party to the page's side, the overlay and the controls. */
export class Hosting {
  private readonly controls = new Map<ControlsName, MessagePort>();
  private readonly redraw = redrawing(world, (now) => this.draw(now));
  private readonly sides: Sides;
  private drawn = '';

  private constructor(
    private readonly party: Party,
    private readonly storage: PartyStorage,
    private readonly tellPage: TellPage,
  ) {
    this.sides = new Sides(world, {
      page: (page) => {
        party.show(page);
        this.changed([]);
      },
      hint: tellPage,
      refused: () => party.log.note('refused', REFUSED_REPORT),
    });
  }

  /** `stepDown` is called, now or later, when another tab has the party. */
  static async open(
    opening: Opening,
    tellPage: TellPage,
    stepDown: () => void,
  ): Promise<Hosting | undefined> {
    const opened: { hosting?: Hosting } = {};
    const changed = (effects: Effect[] = []): void => opened.hosting?.changed(effects);
    const [storage] = await Promise.all([openStorage(opening, { changed, lost: stepDown }), loadWords()]);
    if (!storage) return void stepDown();
    const party = await Party.load({ ...realPorts, ...storage, changed }, opening.site);
    opened.hosting = new Hosting(party, storage, tellPage);
    party.start();
    // The old document has gone, so a saved round is suspended. It resumes when a choice with the same wording appears.
    party.show(null);
    changed();
    return opened.hosting;
  }

  connect(part: Exclude<PageToWorker, { type: 'open' }>): void {
    const { port } = part;
    if (part.type === 'side') return this.sides.connect(part.name, port);
    this.controls.get(part.name)?.close();
    if (!port) return void this.controls.delete(part.name);
    this.controls.set(part.name, port);
    port.onmessage = ({ data }: MessageEvent<ControlsToWorker>) => void this.fromControls(data, port);
    this.redraw();
  }

  private async fromControls(message: ControlsToWorker, port: MessagePort): Promise<void> {
    const { lastingStore } = this.storage;
    if (message.type === 'teach') this.sides.teach();
    if (message.type === 'teach' || message.type === 'close-panel')
      return this.tellPage({ type: 'close-panel' });
    if (message.type === 'delete-party') await deleteParty(lastingStore, message.id);
    else if (message.type !== 'read-records') return perform(this.party, message);
    const [parties, log] = await Promise.all([readHistory(lastingStore), readLogLines(lastingStore)]);
    port.postMessage({ type: 'records', parties, log } satisfies WorkerToControls);
  }

  private changed(effects: Effect[]): void {
    for (const effect of effects) {
      if (effect.type === 'react') this.tellPage(effect);
      else if (effect.type !== 'decided' && effect.type !== 'polled') this.sides.perform(effect);
    }
    this.sides.order(ordersOf(this.party));
    this.redraw();
  }

  private draw(now: number): void {
    const { party, storage } = this;
    const { page } = party.room;
    const running = party.hosted !== undefined || party.isChangingCode;
    const unkept = storage.problem ? t(storage.problem === 'full' ? 'storageFull' : 'storageBlocked') : null;
    const attended = running && hasVoters(party.room);
    const status = { running, attended, filmPlays: page?.playback === 'playing', unkept };
    const drawing: WorkerToPage = { type: 'draw', overlay: overlayOf(party, now), status };
    const text = JSON.stringify(drawing);
    if (text !== this.drawn) this.tellPage(drawing);
    this.drawn = text;

    if (this.controls.size === 0) return;
    const controls = controlsOf(party, now);
    if (unkept) controls.notices = [...new Set([...controls.notices, unkept])];
    const canTeach = this.sides.hasStoryFrame || page?.story !== undefined || !page;
    for (const port of this.controls.values())
      port.postMessage({ type: 'controls', controls, canTeach } satisfies WorkerToControls);
  }
}
