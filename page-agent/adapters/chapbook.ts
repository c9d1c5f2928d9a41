// Twine's Chapbook 1 and 2.
import { storyAdapter } from '../story/story';

const LINKS = 'passage-link[to], reveal-link, restart-link, a[data-cb-go]';

export const chapbook = storyAdapter({
  root: '#page article',
  passage(root) {
    // Plenty of ordinary sites have an article in a #page.
    if (!document.querySelector('tw-storydata') && !root.querySelector(LINKS)) return undefined;
    // The old passage and the new one are both there during the fade, in two wrappers laid over each other.
    return root.querySelector('.fade-out') ? [] : [root];
  },
  links: LINKS,
  cycles: 'cycling-link, [data-cb-cycle-choices]',
  spare: '#page > :is(header, footer) :is(passage-link[to], a[data-cb-go])',
  // Chapbook 2 knows its restart link by the element's name, and Chapbook 1 by the attribute.
  forgetPlace() {
    const link = document.body.appendChild(document.createElement('restart-link'));
    link.dataset.cbRestart = '';
    link.click();
  },
});
