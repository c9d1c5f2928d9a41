import { isDefaultSite, patternFor } from '../content-scripts';
import type { ContentToWorker, WorkerToContent } from '../messages';
import type { Lesson } from '../../shared/lesson';
import { ADAPTERS } from './adapters';
import { taught } from './adapters/taught';
import { once } from './once';
import { frameOverlay } from './overlay/receiver';
import { Player } from './player';
import { isSelector } from './selector';
import { selectorsOf } from '../../shared/lesson-selectors';

function isRevoked(patterns: string[]): boolean {
  if (!origin.startsWith('http') || isDefaultSite(location.href)) return false;
  return (
    patterns.includes(patternFor(origin)) || patterns.includes(`${location.protocol}//${location.hostname}/*`)
  );
}

function start(forget: () => void): Player {
  const life = new AbortController();
  const withOverlay = frameOverlay();
  let adapters = ADAPTERS;
  const player = new Player(
    {
      adapters: () => adapters,
      strayClick: (inStory) => withOverlay((view) => view.hint(inStory ? 'clickAgain' : 'voteOnPhones')),
      orphaned: () => life.abort(),
    },
    life.signal,
  );

  async function loadTaught(): Promise<void> {
    const request: ContentToWorker = { type: 'get-taught' };
    const lessons: Lesson[] | null = await chrome.runtime.sendMessage(request).catch(() => null);
    adapters = [
      ...taught((lessons ?? []).filter((lesson) => selectorsOf(lesson).every(isSelector))),
      ...ADAPTERS,
    ];
    player.refresh();
  }

  function onMessage(message: WorkerToContent): undefined {
    if (message.type === 'report') player.reportAgain();
    if (message.type === 'taught-changed') void loadTaught();
    if (message.type === 'revoked' && isRevoked(message.patterns)) life.abort();
  }

  chrome.runtime.onMessage.addListener(onMessage);
  addEventListener('pageshow', (event) => event.persisted && player.resume(), { signal: life.signal });
  life.signal.addEventListener('abort', () => {
    forget();
    withOverlay((view) => view.show(null), true);
    chrome.runtime?.onMessage?.removeListener(onMessage);
  });
  void loadTaught();
  return player;
}

// A page that Chrome loads ahead of time is not being watched yet.
if ('prerendering' in document && document.prerendering) {
  document.addEventListener('prerenderingchange', () => once('player', start));
} else {
  once('player', start);
}
