// Twine's Snowman 1 and 2.
import { storyAdapter } from '../story/story';
import { all } from './dom';

export const snowman = storyAdapter({
  root: 'tw-storydata[format^="Snowman" i]',
  passage: () => all(document, '#passage, .passage').slice(-1),
  links: 'a[data-passage]',
  spare: 'a[data-passage]',
});
