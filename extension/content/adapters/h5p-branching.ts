import type { Adapter } from './adapter';
import { all, isVisible, lastLines, optionsIn, textOf } from './dom';

export const h5pBranching: Adapter = {
  root: '.h5p-branching-scenario',
  read(root) {
    // Clicks are ignored while one screen slides over another.
    if (root.querySelector('.h5p-slide-in, .h5p-slide-out')) return {};
    const feedback = optionsIn(root, '.h5p-feedback-content button');
    const texts = [
      '.h5p-feedback-content-content',
      '.h5p-current-screen .h5p-branching-scenario-content',
      '.h5p-current-screen',
    ];
    const passage = texts.flatMap((selector) => all(root, selector).filter(isVisible)).slice(0, 1);
    const steps = [
      ...feedback,
      ...optionsIn(root, '.h5p-start-button, .h5p-proceed-button, .h5p-end-button'),
    ];
    return {
      video: [...root.querySelectorAll<HTMLVideoElement>('.h5p-current-screen video')].find(isVisible),
      choice: {
        options: optionsIn(root, 'button.h5p-branching-question-alternative'),
        timing: 'waits',
        question: textOf(all(root, '.h5p-branching-question-title').find(isVisible)),
      },
      steps,
      passage: lastLines(passage, steps),
    };
  },
};
