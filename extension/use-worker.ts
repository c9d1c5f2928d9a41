import { type ShallowRef, shallowRef } from 'vue';
import { POPUP_PORT, type PopupToWorker, type WorkerToPopup } from './popup-messages';

interface Worker {
  state: ShallowRef<WorkerToPopup | undefined>;
  send(message: PopupToWorker): void;
}

export function useWorker(): Worker {
  const state = shallowRef<WorkerToPopup>();
  let port = connect();

  function connect(): chrome.runtime.Port {
    const opened = chrome.runtime.connect({ name: POPUP_PORT });
    opened.onMessage.addListener((message: WorkerToPopup) => (state.value = message));
    opened.onDisconnect.addListener(() => setTimeout(() => (port = connect()), 100));
    return opened;
  }

  return { state, send: (message) => port.postMessage(message) };
}
