import type { WorkerToContent } from '../../messages';
import { once } from '../once';
import { loadWords } from '../words';
import { OverlayView } from './view';

/** Runs `draw` on this frame's overlay, once that has its words. Calls keep their order. */
export type WithOverlay = (draw: (view: OverlayView) => void) => void;

/** This frame's overlay, drawing what the worker sends. The answer tells the worker that somebody did. */
export function frameOverlay(): WithOverlay {
  return once('overlay', () => {
    let view: Promise<OverlayView> | undefined;
    const withOverlay: WithOverlay = (draw) =>
      void (view ??= loadWords().then((language) => new OverlayView(language))).then(draw);
    chrome.runtime.onMessage.addListener((message: WorkerToContent, _sender, respond): undefined => {
      if (message.type === 'overlay') withOverlay((shown) => shown.show(message.overlay));
      else if (message.type === 'react') withOverlay((shown) => shown.react(message.emoji, message.name));
      else return;
      respond(true);
    });
    return withOverlay;
  });
}
