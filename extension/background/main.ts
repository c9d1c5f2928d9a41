// Chrome wakes a worker only for listeners added in its first turn, so they are all added here, before loading.
import { PLAYER_PORT } from '../messages';
import { POPUP_PORT, type PopupToWorker } from '../popup-messages';
import { readSite, siteRecord } from '../records/site';
import { onLastingChange } from '../records/stores';
import { taughtRecord } from '../records/taught';
import { App } from './app';
import { answerContent } from './content-requests';
import { tellEveryTab } from './screen';
import { sitesGranted, sitesRevoked, startOnGrantedSites } from './sites';

// Hides local storage, which holds the host's key, from content scripts. Older versions of Chrome refuse the call.
void (async () => chrome.storage.local.setAccessLevel({ accessLevel: 'TRUSTED_CONTEXTS' }))().catch(
  () => undefined,
);

const loading = App.load();
const withApp = (run: (app: App) => unknown): void => void loading.then(run);

chrome.runtime.onConnect.addListener((port) => {
  if (port.name === PLAYER_PORT) {
    port.onMessage.addListener((message: unknown) => withApp((app) => app.tabs.reported(port, message)));
    port.onDisconnect.addListener(() => {
      void chrome.runtime.lastError;
      withApp((app) => app.tabs.disconnected(port));
    });
  } else if (port.name === POPUP_PORT && port.sender?.origin === location.origin) {
    port.onMessage.addListener((message: PopupToWorker) => withApp((app) => app.fromPopup(port, message)));
    port.onDisconnect.addListener(() => withApp((app) => app.popupClosed(port)));
    withApp((app) => app.popupOpened(port));
  } else {
    port.disconnect();
  }
});

chrome.runtime.onMessage.addListener((message: unknown, sender, respond) => {
  void answerContent(message, sender).then(respond);
  return true;
});

chrome.tabs.onRemoved.addListener((tab) => withApp((app) => app.tabClosed(tab)));
chrome.runtime.onInstalled.addListener(() => void startOnGrantedSites());
chrome.permissions.onAdded.addListener(({ origins = [] }) => void sitesGranted(origins));
chrome.permissions.onRemoved.addListener(({ origins = [] }) => void sitesRevoked(origins));
onLastingChange(siteRecord, () => withApp(async (app) => app.party.useSite(await readSite())));
onLastingChange(taughtRecord, () => void tellEveryTab({ type: 'taught-changed' }));
