import type { Adapter } from './adapter';
import { lastLines, optionsIn } from './dom';

export const reveal: Adapter = {
  root: '.reveal > .slides',
  read(root) {
    const slide = root.querySelector<HTMLElement>('section.present:not(.stack)');
    if (!slide) return {};
    const links = optionsIn(slide, 'a[href^="#"]');
    const options = links.filter(({ element }) => !element.closest('.fragment:not(.visible)'));
    const question = lastLines([slide], options);
    return {
      choice: { options, timing: 'waits', question },
      passage: question,
      // On a slide with nothing to choose, a phone can turn the page.
      steps: optionsIn(root.parentElement ?? root, '.controls :is(.navigate-down, .navigate-right).enabled')
        .reverse()
        .map(({ element }) => ({ element, label: 'Next' })),
    };
  },
};
