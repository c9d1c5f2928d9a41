import type { Adapter } from './adapter';
import { all, backgroundOf, largestVideo, textOf } from './dom';

const PHONE_NUMBER_DIGITS = 5;

export const netflix: Adapter = {
  root: '.nfp',
  read(root) {
    // The same player runs the trailers on the browsing pages.
    if (location.hostname === 'www.netflix.com' && !location.pathname.startsWith('/watch/')) return undefined;
    const options = all(root, '.BranchingInteractiveScene--choice-selection').map((element) => {
      const picture = element.querySelector<HTMLElement>('.choiceImage');
      return { element, label: textOf(element) || (picture?.ariaLabel ?? ''), image: backgroundOf(picture) };
    });
    const isKeypad = options.length === 10 && options.every(({ label }) => /^\d$/.test(label));
    const timer = root.querySelector<HTMLElement>('.BranchingInteractiveScene--horizontal-timer-container');
    const remainingMs = Number(timer?.dataset.remainingTime || -1);
    return {
      video: largestVideo(root),
      choice: {
        options,
        timing: 'film',
        digits: isKeypad ? PHONE_NUMBER_DIGITS : undefined,
        remainingMs: remainingMs >= 0 ? remainingMs : undefined,
        made: !isKeypad && options.some(({ element }) => element.classList.contains('selected')),
      },
    };
  },
  // This player ignores click().
  press(element) {
    for (const type of ['mousedown', 'mouseup']) {
      element.dispatchEvent(new MouseEvent(type, { bubbles: true, cancelable: true, view: window }));
    }
  },
};
