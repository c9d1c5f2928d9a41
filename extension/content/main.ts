// The script on every allowed page. It runs the page agent, linked to the party in the worker.
import { type PageSide, startPage } from '../../page-agent/start';
import type { Lesson } from '../../shared/page-link/lesson';
import { isDefaultSite, patternFor } from '../content-scripts';
import type { ContentToWorker, WorkerToContent } from '../messages';
import { frameOverlay } from './frame-overlay';
import { WorkerLink } from './link';
import { once } from './once';
import { isStory, loadReader } from './story';
import { loadWords } from './words';

function isRevoked(patterns: string[]): boolean {
  if (!origin.startsWith('http') || isDefaultSite(location.href)) return false;
  return (
    patterns.includes(patternFor(origin)) || patterns.includes(`${location.protocol}//${location.hostname}/*`)
  );
}

async function lessons(): Promise<Lesson[]> {
  const request: ContentToWorker = { type: 'get-taught' };
  return (await chrome.runtime.sendMessage(request).catch(() => null)) ?? [];
}

function saveLesson(lesson: Lesson): Promise<boolean> {
  const request: ContentToWorker = { type: 'taught', ...lesson };
  return chrome.runtime.sendMessage(request).catch(() => false);
}

/** A frame too small to hold a story is an advert or a tracker. */
const canHoldStory = (): boolean => innerWidth > 200 && innerHeight > 120;

function start(forget: () => void): PageSide {
  const life = new AbortController();
  const page = startPage(
    {
      link: (events) => new WorkerLink(events, () => life.abort()),
      lessons,
      saveLesson,
      isStory,
      loadReader,
      loadWords,
      overlay: frameOverlay(),
    },
    life.signal,
  );

  function onMessage(message: WorkerToContent): undefined {
    if (message.type === 'report') page.reportAgain();
    if (message.type === 'read') page.readAsStory(message.wanted);
    if (message.type === 'teach' && canHoldStory()) void page.teach();
    if (message.type === 'taught-changed') void page.reloadLessons();
    if (message.type === 'revoked' && isRevoked(message.patterns)) life.abort();
  }

  chrome.runtime.onMessage.addListener(onMessage);
  life.signal.addEventListener('abort', () => {
    forget();
    chrome.runtime?.onMessage?.removeListener(onMessage);
  });
  return page;
}

// A page that Chrome loads ahead of time is not being watched yet.
if ('prerendering' in document && document.prerendering) {
  document.addEventListener('prerenderingchange', () => once('player', start));
} else {
  once('player', start);
}
