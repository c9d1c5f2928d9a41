// /host/worker.js, in which the party runs.
import type { PageToWorker } from '../messages';
import { Hosting } from './hosting';

let opening: Promise<unknown> | undefined;
let hosting: Hosting | undefined;

/** Ends the worker at once, with its connections and timers. */
function stepDown(): void {
  postMessage({ type: 'elsewhere' });
  close();
}

/** The page may be closing, and then only what is sent before the first `await` gets out. */
async function leave(farewell: boolean): Promise<void> {
  await hosting?.leave(farewell);
  close();
}

onmessage = ({ data }: MessageEvent<PageToWorker>) => {
  if (data.type === 'open')
    opening = Hosting.open(data, (message) => postMessage(message), stepDown).then(
      (opened) => (hosting = opened),
    );
  else if (data.type === 'leave') void leave(data.farewell);
  else void opening?.then(() => (data.type === 'start' ? hosting?.start() : hosting?.connect(data)));
};
