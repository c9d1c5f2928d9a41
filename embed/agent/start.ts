// Runs the page agent in this document, linked to the party's worker by a message port.
import * as general from '../../page-agent/general';
import { WATCH_DIALOGS_EVENT, announceDialogs } from '../../page-agent/main-world/native-dialogs';
import type { LinkEvents, PartyLink } from '../../page-agent/ports';
import { startPage } from '../../page-agent/start';
import { keptLessons } from './lessons';
import type { SideToWorker, WorkerToSide } from '../messages';

/** Taught rules are stored per `folder`. Load the host's language before calling this. */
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

  // Only this part of `startPageWorld` is run. The rest answers click requests, and pages would take it for the extension.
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
