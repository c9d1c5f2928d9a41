import type { WorkerToContent } from '../../messages';
import { madeOnce, once } from '../once';
import type { OverlayView } from './view';

export type MakeView = () => Promise<OverlayView>;

/** Runs `draw` on this frame's overlay, once that has loaded. Calls keep their order. `onlyIfLoaded` is for clearing it. */
type WithOverlay = (draw: (view: OverlayView) => void, onlyIfLoaded?: boolean) => void;

/** Most pages never show the overlay, so it is not part of the script that every page loads. */
async function loadView(): Promise<OverlayView | undefined> {
  if (!madeOnce('make-overlay')) await import(/* webpackIgnore: true */ chrome.runtime.getURL('overlay.js'));
  return madeOnce<MakeView>('make-overlay')?.();
}

/** This frame's overlay, drawing what the worker sends. The answer tells the worker that somebody did. */
export function frameOverlay(): WithOverlay {
  return once('overlay', () => {
    let view: Promise<OverlayView | undefined> | undefined;
    const withOverlay: WithOverlay = (draw, onlyIfLoaded) => {
      if (!onlyIfLoaded) view ??= loadView();
      void view?.then((loaded) => loaded && draw(loaded));
    };
    chrome.runtime.onMessage.addListener((message: WorkerToContent, _sender, respond): undefined => {
      if (message.type === 'overlay') withOverlay((shown) => shown.show(message.overlay), !message.overlay);
      else if (message.type === 'react') withOverlay((shown) => shown.react(message.emoji, message.name));
      else return;
      respond(true);
    });
    return withOverlay;
  });
}
