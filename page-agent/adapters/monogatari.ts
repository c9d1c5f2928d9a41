// Monogatari 2, a visual novel engine.
import { stock } from '../../ui/words/screen/stock';
import { click } from '../dom/click';
import { storyAdapter } from '../story/story';
import { all, isVisible } from './dom';

const GAME = '[data-screen="game"].active';

export const monogatari = storyAdapter({
  root: 'visual-novel',
  passage: (root) =>
    root.querySelector(GAME)
      ? all(root, 'text-box, centered-dialog, choice-container')
      : all(
          root,
          ':is([data-screen="main"], language-selection-screen).active, main-menu:not(main-screen *)',
        ),
  links: '[data-choice], [data-language], main-menu [data-action="start"]',
  onlyLinks: true,
  aside: 'main-menu [data-action]:not([data-action="start"])',
  dialog: {
    box: '.modal--active, [data-screen].active:has(> [data-action="back"])',
    close: '[data-action="back"], [data-action="close"], dialog-log button',
    hosts: '[data-screen], dialog-log',
  },
  // A click during typing only reveals letters that were already in the DOM, so the visible ones are counted.
  moment: (root) => String(all(root, 'type-character').filter(isVisible).length),
  onward(root, links) {
    const element = root.querySelector<HTMLElement>(GAME);
    const scenery = element?.querySelector<HTMLElement>('[data-ui="background"], text-box');
    if (!element || !scenery || links.length > 0 || element.querySelector('choice-container'))
      return undefined;
    return { element, ...stock('continue'), act: () => click(scenery) };
  },
});
