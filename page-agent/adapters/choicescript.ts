// ChoiceScript. A choice is a form of radio buttons, which its Next button sends.
import { storyAdapter } from '../story/story';

export const choicescript = storyAdapter({
  root: '#main',
  passage(root) {
    if (!root.querySelector(':scope > #text') || !document.querySelector('#statsButton, #main .next'))
      return undefined;
    // A copy of the old page slides away over the new one.
    return document.getElementById('container2') ? [] : [root];
  },
  aside: '#loading, #shareList, form:has([type="checkbox"]) [type="button"]',
  dialog: { box: '#alertify:not(.alertify-hide, .alertify-hidden) .alertify-inner' },
});
