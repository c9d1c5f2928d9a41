// Twine's SugarCube 1 and 2.
import { stock } from '../../ui/words/screen/stock';
import { forgetInSession } from '../story/ending';
import { storyAdapter } from '../story/story';
import { all, textOf } from './dom';

const current = (root: HTMLElement): HTMLElement | undefined =>
  all(root, '.passage:not(.passage-out)').at(-1);

const sourceOf = ({ dataset }: HTMLElement): string =>
  textOf(document.querySelector(`tw-passagedata[name="${CSS.escape(dataset.passage ?? '')}"]`));

export const sugarcube = storyAdapter({
  root: '#passages',
  passage(root) {
    const passage = current(root);
    return passage && !document.getElementById('storeArea') ? [passage] : undefined;
  },
  links: '.link-internal',
  cycles: '.macro-cycle, .cyclingLink',
  aside: '.link-broken, .link-disabled, .error-view, #ui-bar',
  // A story with a layout of its own may keep its Next button outside the passage.
  spare: '#story .link-internal:not(#passages *)',
  back: '#history-backward',
  forgetPlace: () => forgetInSession(/\.(state|activeHistory)$/),
  dialog: {
    box: '#ui-dialog',
    close: '.ui-close',
    backdrop: '#ui-overlay.ui-close',
    hosts: ':has(> #ui-dialog-body:is(.saves, .settings, .share))',
  },
  clock: (passage) => ({
    mayMoveOn:
      passage.querySelector('.macro-timed') && /<<timed\b[^]*<<goto\b[^]*<<\/timed/.test(sourceOf(passage))
        ? 'surely'
        : undefined,
  }),
  // The widely used <<cont>> macro waits for a click anywhere, and leaves no mark on the page.
  onward(root, links) {
    const element = links.length === 0 ? current(root) : undefined;
    return element && /<<cont\b/.test(sourceOf(element)) ? { element, ...stock('continue') } : undefined;
  },
});
