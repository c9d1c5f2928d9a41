import { type ShallowRef, shallowRef } from 'vue';
import type { Refused } from '../party/screens/controls';
import { showNote } from '../ui/controls/note';
import { t } from '../ui/words/host';
import { POPUP_PORT, type PopupToWorker, type WorkerToPopup } from './popup-messages';

const RECONNECT_MS = 100;

interface Worker {
  state: ShallowRef<WorkerToPopup | undefined>;
  send(message: PopupToWorker): void;
}

/**
 * The link to the worker, which Chrome may stop at any time. What is sent while it is down waits for the next one.
 * What it was sent and did not confirm is not repeated, since it may have been done: the host is told instead.
 */
export function useWorker(): Worker {
  const state = shallowRef<WorkerToPopup>();
  const waiting: PopupToWorker[] = [];
  let link: { port: chrome.runtime.Port; sent: number; heard: number } | undefined;
  let mayBeLost = false;

  function send(message: PopupToWorker): void {
    mayBeLost = false;
    try {
      if (!link) return void waiting.push(message);
      link.port.postMessage(message);
      link.sent++;
    } catch {
      // The port has just closed, and its disconnect event is on the way.
      waiting.push(message);
    }
  }

  function connect(): void {
    const opened = (link = { port: chrome.runtime.connect({ name: POPUP_PORT }), sent: 0, heard: 0 });
    opened.port.onMessage.addListener((message: WorkerToPopup | Refused) => {
      if ('type' in message) return showNote(message.text);
      opened.heard = message.heard;
      state.value = mayBeLost ? { ...message, notices: [t('mayBeLost'), ...message.notices] } : message;
    });
    opened.port.onDisconnect.addListener(() => {
      mayBeLost ||= opened.heard < opened.sent;
      link = undefined;
      setTimeout(connect, RECONNECT_MS);
    });
    waiting.splice(0).forEach(send);
  }

  connect();
  return { state, send };
}
