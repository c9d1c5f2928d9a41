// Twine 1's Sugarcane, and Jonah and Responsive, which share its engine.
import { storyAdapter } from '../story/story';
import { all } from './dom';

export const sugarcane = storyAdapter({
  root: '#passages',
  passage: (root) =>
    document.getElementById('storeArea') ? all(root, '.passage:not(.transition-out)').slice(-1) : undefined,
  links: '.internalLink, .back, .return',
  cycles: '.cyclingLink',
  aside: '.brokenLink, .toolbar, .revision-span-out',
});
