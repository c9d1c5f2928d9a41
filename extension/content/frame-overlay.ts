import { LazyOverlay } from '../../page-agent/overlay/lazy';
import type { OverlayView } from '../../page-agent/overlay/view';
import type { WorkerToContent } from '../messages';
import { madeOnce, once } from './once';

export type MakeView = () => Promise<OverlayView>;

async function loadView(): Promise<OverlayView | undefined> {
  if (!madeOnce('make-overlay')) await import(/* webpackIgnore: true */ chrome.runtime.getURL('overlay.js'));
  return madeOnce<MakeView>('make-overlay')?.();
}

/** This frame's overlay, drawing what the worker sends. It replies, so the worker need not try another frame. */
export function frameOverlay(): LazyOverlay {
  return once('lazy-overlay', () => {
    const overlay = new LazyOverlay(loadView);
    chrome.runtime.onMessage.addListener((message: WorkerToContent, _sender, respond): undefined => {
      if (message.type === 'overlay') overlay.show(message.overlay);
      else if (message.type === 'react') overlay.react(message.emoji, message.name);
      else return;
      respond(true);
    });
    return overlay;
  });
}
