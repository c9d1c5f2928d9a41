import { STORY_FRAME, type ToStoryFrame } from '../../ui/browser/story-frame';
import type { PartyWorker } from './party-worker';

/** Joins the frame in which the player shows a dropped story to the worker, for as long as the page has one. */
export function linkStoryFrame(worker: PartyWorker, signal: AbortSignal): void {
  const removal = new MutationObserver(() => {
    if (document.querySelector(STORY_FRAME)) return;
    removal.disconnect();
    worker.send({ type: 'side', name: 'story' });
  });

  function link(frame: EventTarget | null): void {
    if (!(frame instanceof HTMLIFrameElement) || !frame.matches(STORY_FRAME)) return;
    const message: ToStoryFrame = { type: 'party' };
    // A sandboxed frame has no origin that could be named.
    frame.contentWindow?.postMessage(message, '*', [worker.portFor({ type: 'side', name: 'story' })]);
    removal.observe(document, { childList: true, subtree: true });
  }

  link(document.querySelector(STORY_FRAME));
  document.addEventListener('load', ({ target }) => link(target), { capture: true, signal });
  signal.addEventListener('abort', () => removal.disconnect());
}
