// /host/worker.js, in which the party runs.
import type { PageToWorker } from '../messages';
import { Hosting } from './hosting';

let opening: Promise<Hosting | undefined> | undefined;

/** Ends the worker at once, with its connections and timers. */
function stepDown(): void {
  postMessage({ type: 'elsewhere' });
  close();
}

onmessage = ({ data }: MessageEvent<PageToWorker>) => {
  if (data.type === 'open') opening = Hosting.open(data, (message) => postMessage(message), stepDown);
  else void opening?.then((hosting) => hosting?.connect(data));
};
