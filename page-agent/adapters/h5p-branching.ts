import { storyAdapter } from '../story/story';
import { all, isUsable, isVisible, optionsIn } from './dom';
import { nextSlide, slidesMarkup } from './h5p-slides';

const STEPS = '.h5p-feedback-content button, .h5p-start-button, .h5p-proceed-button, .h5p-end-button';
const QUESTION = '.h5p-branching-question-title, button.h5p-branching-question-alternative';

/** The topmost layer counts: feedback covers a question, and a question covers a screen. */
function passage(root: HTMLElement): HTMLElement[] {
  // Clicks are ignored while one screen slides over another.
  if (root.querySelector('.h5p-slide-in')) return [];
  const layers = ['.h5p-feedback-content', QUESTION, '.h5p-current-screen:not(.h5p-slide-out)'];
  return layers.map((layer) => all(root, layer).filter(isVisible)).find(({ length }) => length > 0) ?? [];
}

export const h5pBranching = storyAdapter({
  ...slidesMarkup,
  root: '.h5p-branching-scenario',
  passage,
  links: `button.h5p-branching-question-alternative, ${slidesMarkup.links}`,
  aside: `.h5p-screen-header, .h5p-back-button, ${STEPS}, ${slidesMarkup.aside}`,
  onward(root) {
    const [top] = passage(root);
    if (!top || top.matches(QUESTION)) return undefined;
    const steps = optionsIn(top, STEPS);
    return (
      nextSlide(top) ?? steps.find(({ element }) => isUsable(element) && !element.matches('.h5p-disabled'))
    );
  },
});
