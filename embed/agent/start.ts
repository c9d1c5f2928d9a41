// Runs the page's side in this document, with a port to the worker as its link to the party.
import * as general from '../../page-agent/general';
import { WATCH_DIALOGS_EVENT, announceDialogs } from '../../page-agent/main-world/native-dialogs';
import type { LinkEvents, PartyLink } from '../../page-agent/ports';
import { startPage } from '../../page-agent/start';
import { keptLessons } from './lessons';
import type { SideToWorker, WorkerToSide } from '../messages';

/** `folder` names the lessons that apply here. The words must be in the host's language already. */
export function startSide(port: MessagePort, folder: string, signal: AbortSignal): void {
  const post = (message: SideToWorker): void => port.postMessage(message);

  function link(events: LinkEvents): PartyLink {
    let hasPlayer = false;
    port.onmessage = ({ data }: MessageEvent<WorkerToSide>) =>
      data.type === 'teach' ? void page.teach() : events.message(data);
    return {
      send(report) {
        post(report);
        return (hasPlayer = true);
      },
      close() {
        if (hasPlayer) post({ type: 'gone' });
        hasPlayer = false;
      },
    };
  }

  // Not all of `startPageWorld`: answering a request to click is how the extension is recognised.
  addEventListener(WATCH_DIALOGS_EVENT, announceDialogs, { once: true, signal });
  const page = startPage(
    {
      link,
      ...keptLessons(folder),
      isStory: async () => true,
      loadReader: async () => general,
      loadWords: async () => undefined,
      overlay: { hint: (hint) => post({ type: 'hint', hint }), show: () => undefined },
    },
    signal,
  );
  signal.addEventListener('abort', () => port.close());
}
