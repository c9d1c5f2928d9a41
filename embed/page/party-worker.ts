import type { Opening, PageToWorker, Part, WorkerToPage } from '../messages';

export interface WorkerEvents {
  message(message: WorkerToPage): void;
  /** The worker could not be started: its script did not arrive, or the page's own policy forbids it. */
  failed(): void;
}

/** The party runs in a worker, where it cannot disturb the picture, and a hidden tab does not slow its timers. */
export class PartyWorker {
  private worker: Worker | undefined;

  constructor(opening: Opening, events: WorkerEvents) {
    // A worker's own script must have the page's origin, and a blob does.
    const script = `importScripts(${JSON.stringify(`${opening.site}/host/worker.js`)})`;
    try {
      const worker = new Worker(URL.createObjectURL(new Blob([script], { type: 'text/javascript' })));
      worker.onerror = events.failed;
      worker.onmessage = ({ data }: MessageEvent<WorkerToPage>) => {
        worker.onerror = null;
        events.message(data);
      };
      this.worker = worker;
    } catch {
      queueMicrotask(events.failed);
    }
    this.send({ type: 'open', ...opening });
  }

  send(message: PageToWorker): void {
    this.worker?.postMessage(message, 'port' in message && message.port ? [message.port] : []);
  }

  /** Gives the worker one end of a new channel, and returns the other. */
  portFor(part: Part): MessagePort {
    const { port1, port2 } = new MessageChannel();
    this.send({ ...part, port: port1 });
    return port2;
  }

  /** The worker is asked to end, and not terminated, so that it can tell the phones and close its database. */
  stop(farewell: boolean): void {
    if (this.worker) this.worker.onmessage = this.worker.onerror = null;
    this.send({ type: 'leave', farewell });
  }
}
