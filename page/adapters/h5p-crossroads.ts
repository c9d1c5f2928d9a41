// H5P Interactive Video's Crossroads. Unless its author set it to pause, the video plays on past the options.
import type { Adapter } from './adapter';
import { all, isVisible, largestVideo, optionsIn, textOf } from './dom';

export const h5pCrossroads: Adapter = {
  root: '.h5p-interactive-video',
  read: (root) => ({
    video: largestVideo(root),
    choice: {
      options: optionsIn(root, '.h5p-gotoquestion-button'),
      timing: 'runs-on',
      question: textOf(all(root, '.h5p-gotoquestion-text').find(isVisible)),
    },
    steps: [
      ...optionsIn(root, '.h5p-gotoquestion-continue'),
      // The button that opens a question stays on show behind it.
      ...(all(root, '.h5p-gotoquestion-text').some(isVisible)
        ? []
        : optionsIn(root, '.h5p-gotoquestion-interaction .h5p-interaction-button')),
    ],
  }),
};
