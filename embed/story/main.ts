// /host/story.js, in the sandboxed frame for a dropped story. It writes the story into the frame, and runs the page
// agent beside it. The story's scripts can change all of this, so nothing outside the frame trusts it.
import { REFERRER_MARK } from '../../page-agent/dom/referrer';
import type { DroppedStory, FromStoryFrame, ToStoryFrame } from '../../ui/browser/story-frame';
import { followScreenLanguage } from '../../ui/words/for-screens';
import { noteScripts } from '../agent/note-scripts';
import { startSide } from '../agent/start';
import { StoryFiles } from './files';
import { followLinks, restoreCarried, wantedPage } from './pages';
import { answerRequests } from './requests';
import { supplyStorage } from './storage';

let player: MessagePort | undefined;
let party: MessagePort | undefined;
let showing: Promise<void> | undefined;
let side: AbortController | undefined;

const tellPlayer = (message: FromStoryFrame): void => player?.postMessage(message);

async function show({ html, files: given }: DroppedStory): Promise<void> {
  const [files] = await Promise.all([StoryFiles.of(given, wantedPage()), followScreenLanguage()]);
  const markup = (await files.page?.text()) ?? html;
  supplyStorage();
  const referrer = restoreCarried();
  // `document.open` removes every listener, so ours are added after it.
  document.open();
  addEventListener('message', receive);
  // The player takes over a drag of files, so that the next title can be dropped on this one.
  addEventListener(
    'dragenter',
    ({ dataTransfer }) => dataTransfer?.types.includes('Files') && tellPlayer({ type: 'dragging' }),
    true,
  );
  noteScripts(new URL(location.href).origin);
  answerRequests(files, (path) => tellPlayer({ type: 'missing', path }));
  followLinks(files);
  document.write(files.linked(markup));
  document.close();
  if (referrer) document.documentElement.setAttribute(REFERRER_MARK, referrer);
}

/** Each load of the frame brings a new port, so the page agent is restarted with the latest. */
function joinParty(): void {
  if (!party) return;
  side?.abort();
  side = new AbortController();
  startSide(party, '/', side.signal);
  party = undefined;
}

function receive(event: MessageEvent<ToStoryFrame>): void {
  const [port] = event.ports;
  if (event.source !== parent || !port) return;
  event.stopImmediatePropagation();
  if (event.data.type === 'story') {
    player = port;
    tellPlayer({ type: 'shown' });
    showing ??= show(event.data);
  } else party = port;
  void showing?.then(joinParty);
}

// Outside a sandbox, a story would run with the site's origin, which holds the phones' keys.
if (origin === 'null') addEventListener('message', receive);
