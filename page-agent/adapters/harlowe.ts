// Twine's Harlowe 1, 2 and 3.
import { stock } from '../../ui/words/screen/stock';
import { click } from '../dom/click';
import { forgetInSession } from '../story/ending';
import { storyAdapter } from '../story/story';
import { all } from './dom';
import { harloweClock } from './harlowe-clock';

/** Harlowe's links may answer to the pointer's coming or going instead of a click. */
const GESTURES = ['mouseover', 'mouseout', 'dblclick'];
const classes = (suffix: string, kinds: string[]): string =>
  kinds.map((kind) => `.enchantment-${kind}${suffix}`).join();
const BLOCKS = classes('block', ['click', ...GESTURES]);

export const harlowe = storyAdapter({
  root: 'tw-story',
  passage: (root) =>
    root.querySelector('tw-passage.passage')
      ? undefined
      : all(root, 'tw-passage')
          .filter((passage) => !passage.closest('.transition-out'))
          .slice(-1),
  links: `tw-link, .enchantment-link, tw-enchantment:is(.link, ${classes('', GESTURES)})`,
  cycles: 'tw-expression[name^="cycling"]:has(tw-link)',
  aside: 'tw-sidebar, tw-error, tw-debugger, .transition-out',
  trim: ':is(tw-include, tw-hook):is([type="header"], [type="footer"])',
  back: 'tw-sidebar tw-icon:is(.undo, [alt="Undo"])',
  forgetPlace: () => forgetInSession(/^Saved Session$/),
  dialog: { box: 'tw-dialog', cancel: 'tw-dialog-links > tw-link + tw-link' },
  clock: harloweClock,
  onward() {
    const element = all(document, BLOCKS).at(-1);
    return element && { element, ...stock('continue') };
  },
  press(element) {
    const isBlock = element.matches(BLOCKS);
    const type = GESTURES.find((kind) =>
      isBlock ? element.matches(`.enchantment-${kind}block`) : element.closest(`.enchantment-${kind}`),
    );
    // An enchanted block handles clicks on its children.
    const target = (isBlock && element.querySelector<HTMLElement>('*')) || element;
    if (type) target.dispatchEvent(new MouseEvent(type, { bubbles: true }));
    else click(target);
  },
});
