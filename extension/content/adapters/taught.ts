// A player that the host has taught: its options are whatever a saved selector matches.
import type { Adapter } from './adapter';
import { isVisible, largestVideo, lastLines, optionsIn } from './dom';

export function taught(selector: string): Adapter {
  let seen = false;
  return {
    root: 'body',
    read(root) {
      const options = optionsIn(root, selector);
      // Other pages of the same site are not players.
      seen ||= options.length > 0;
      if (!seen) return undefined;
      // The question is the nearest text around the options.
      let question = '';
      let around = options.find(({ element }) => isVisible(element))?.element.parentElement;
      for (; around && !question; around = around.parentElement) question = lastLines([around], options);
      const video = largestVideo(root);
      return { video, choice: { options, question, timing: video ? 'runs-on' : 'waits' } };
    },
  };
}
