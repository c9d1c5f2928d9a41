// The overlay's script. A player's page loads it when there is something to show. It also runs alone, on a tab
// where the host asks a question but whose page is not to be read.
import { OverlayView } from '../../page-agent/overlay/view';
import { partyWords } from '../../ui/words/party';
import { screenWords } from '../../ui/words/screen';
import { type MakeView, frameOverlay } from './frame-overlay';
import { once } from './once';
import { loadWords } from './words';

// The rules are a page of the extension's own: a content script is not trusted to change them.
const makeView: MakeView = async () =>
  new OverlayView({
    language: await loadWords({ party: partyWords, screen: screenWords }),
    loadRules: (frame) => (frame.src = chrome.runtime.getURL('lobby.html')),
  });

once('make-overlay', () => makeView);
frameOverlay();
