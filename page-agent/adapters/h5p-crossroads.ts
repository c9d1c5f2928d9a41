// H5P Interactive Video's Crossroads. Unless its author set it to pause, the video plays on past the options.
import type { Adapter } from './adapter';
import { all, isVisible, largestVideo, optionsIn, textOf } from './dom';

/** Its other interactions, such as a quiz, as a button, on the video or in a dialog. A label asks for nothing. */
const OTHERS =
  '.h5p-interaction:not(.h5p-gotoquestion-interaction, .h5p-nil-interaction), .h5p-dialog-interaction:not(:has(.h5p-gotoquestion-text))';

export const h5pCrossroads: Adapter = {
  root: '.h5p-interactive-video',
  read(root) {
    const video = largestVideo(root);
    const question = all(root, '.h5p-gotoquestion-text').find(isVisible);
    const isStopped = video?.paused === true && !question && all(root, OTHERS).some(isVisible);
    return {
      video,
      state: video?.ended && !question && !isStopped ? 'ended' : 'playing',
      needsHost: isStopped ? 'screen' : undefined,
      choice: {
        options: optionsIn(root, '.h5p-gotoquestion-button'),
        timing: 'runs-on',
        question: textOf(question),
      },
      steps: [
        ...optionsIn(root, '.h5p-gotoquestion-continue'),
        // The button that opens a question stays on show behind it.
        ...(question ? [] : optionsIn(root, '.h5p-gotoquestion-interaction .h5p-interaction-button')),
      ],
    };
  },
};
