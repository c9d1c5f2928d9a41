// The Jellyfin Bandersnatch plugin. It pauses the video, but takes the first option after ten seconds regardless.
import type { Adapter } from './adapter';
import { isVisible, largestVideo, optionsIn, textOf } from './dom';

const TIMEOUT_SECONDS = 10;

export const jellyfin: Adapter = {
  root: '.choice-container',
  read(root) {
    const timer = document.querySelector('.choice-timer');
    if (!timer) return undefined;
    const seconds = Number(/\d+/.exec(textOf(timer))?.[0] ?? TIMEOUT_SECONDS);
    // The last choice's buttons stay behind, hidden, and the timer's text is not always updated.
    return {
      video: largestVideo(document),
      choice: {
        options: isVisible(root) ? optionsIn(root, 'button.choice-button') : [],
        timing: 'wall',
        remainingMs: seconds * 1000,
      },
    };
  },
};
