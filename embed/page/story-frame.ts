import { STORY_FRAME, type ToStoryFrame } from '../../ui/browser/story-frame';
import type { PartyWorker } from './party-worker';

/** Connects a dropped story's frame to the worker each time it loads, and disconnects it when it is removed. */
export function linkStoryFrame(worker: PartyWorker, signal: AbortSignal): void {
  const removal = new MutationObserver(() => {
    if (document.querySelector(STORY_FRAME)) return;
    removal.disconnect();
    worker.send({ type: 'side', name: 'story' });
  });

  function link(frame: EventTarget | null): void {
    if (!(frame instanceof HTMLIFrameElement) || !frame.matches(STORY_FRAME)) return;
    const message: ToStoryFrame = { type: 'party' };
    // The target is '*' because a sandboxed frame's origin is opaque.
    frame.contentWindow?.postMessage(message, '*', [worker.portFor({ type: 'side', name: 'story' })]);
    removal.observe(document, { childList: true, subtree: true });
  }

  link(document.querySelector(STORY_FRAME));
  document.addEventListener('load', ({ target }) => link(target), { capture: true, signal });
  signal.addEventListener('abort', () => removal.disconnect());
}
