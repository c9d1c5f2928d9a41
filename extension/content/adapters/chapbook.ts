// Twine's Chapbook 1 and 2.
import type { Adapter } from './adapter';
import { lastLines, optionsIn } from './dom';

export const chapbook: Adapter = {
  root: '#page article',
  read(root) {
    // Plenty of ordinary sites have an article in a #page.
    const links = 'passage-link[to], a[data-cb-go]';
    if (!document.querySelector('tw-storydata') && !root.querySelector(links)) return undefined;
    // The old passage and the new one are both there during the fade, in two wrappers laid over each other.
    const fading = root.querySelector('.fade-out') !== null;
    const options = fading ? [] : optionsIn(root, links);
    return { choice: { options, timing: 'waits', question: lastLines([root], options) } };
  },
};
