import type { ListedStore } from '../../party/ports';
import { isPastPartyKey, readHistory } from '../../party/records/history';
import { logRecord, readLogLines } from '../../party/records/log';
import { redrawing } from '../../party/screens/redraw';
import { inOrder } from '../../shared/protocol/in-order';
import type { World } from '../../shared/world';
import type { WorkerToControls } from '../messages';

type Watcher = Pick<MessagePort, 'postMessage'>;

/** Keeps past parties and the log up to date in the controls that have them open. */
export class RecordsFeed {
  private readonly watchers = new Set<Watcher>();
  private readonly inTurn = inOrder();
  private readonly sendSoon: () => void;

  constructor(
    private readonly store: ListedStore,
    world: World,
  ) {
    this.sendSoon = redrawing(world, () =>
      this.inTurn(this.read(), (records) => this.watchers.forEach((each) => each.postMessage(records))),
    );
  }

  watch(watcher: Watcher, wanted: boolean): void {
    if (!wanted) return void this.watchers.delete(watcher);
    this.watchers.add(watcher);
    this.sendSoon();
  }

  /** Call this after each write to the store. */
  written(key: string): void {
    if (this.watchers.size > 0 && (isPastPartyKey(key) || key === logRecord(this.store).key)) this.sendSoon();
  }

  private async read(): Promise<WorkerToControls> {
    const [parties, log] = await Promise.all([readHistory(this.store), readLogLines(this.store)]);
    return { type: 'records', parties, log };
  }
}
