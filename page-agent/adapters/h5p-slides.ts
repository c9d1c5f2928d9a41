// H5P's Course Presentation and Image Hotspots, on their own. A Branching Scenario holds the same markup.
import { stock } from '../../ui/words/screen/stock';
import { type Markup, storyAdapter } from '../story/story';
import type { FoundOption } from './adapter';
import { all, isUsable, isVisible } from './dom';

export const slidesMarkup = {
  links:
    '.h5p-press-to-go, .h5p-element-button, .h5p-image-hotspot, .h5p-answer, .h5p-true-false-answer, .h5p-question-buttons button',
  onlyLinks: true,
  aside:
    '.h5p-slide:not(.h5p-current), .h5p-footer, .h5p-cp-navigation, .h5p-keywords-wrapper, .h5p-controls, .hidden-but-read, .h5p-hidden-read, .h5p-current-slide-announcer, .h5p-tooltip',
  dialog: {
    box: '.h5p-popup-container, .h5p-image-hotspot-popup',
    close: '.h5p-close-popup, .h5p-image-hotspot-close-popup-button',
    backdrop: '.h5p-image-hotspot-close-popup-button',
  },
  moment: (root) =>
    String(all(root, '.h5p-slide.h5p-previous, [aria-checked="true"]').map((each) => each.textContent)),
  video: (root) => [...root.querySelectorAll('video')].find(isVisible),
} satisfies Partial<Markup>;

export function nextSlide(root: ParentNode): FoundOption | undefined {
  const element = all(root, '.h5p-footer-next-slide').find(isUsable);
  return element && root.querySelector('.h5p-slide.h5p-current + .h5p-slide')
    ? { element, ...stock('next') }
    : undefined;
}

export const h5pSlides = storyAdapter({
  ...slidesMarkup,
  root: '.h5p-course-presentation, .h5p-image-hotspots',
  passage: (root) =>
    root.parentElement?.closest('.h5p-branching-scenario, .h5p-slide, .h5p-interactive-video')
      ? undefined
      : [root],
  onward: nextSlide,
});
