// Twine's Harlowe 2 and 3. Links that reveal or cycle text are options too: they are part of the story.
import type { Adapter } from './adapter';
import { all, lastLines, optionOf } from './dom';

export const harlowe: Adapter = {
  root: 'tw-story',
  read(root) {
    const passage = all(root, 'tw-passage').findLast((element) => !element.closest('.transition-out'));
    if (!passage) return {};
    const sidebar = passage.querySelector<HTMLElement>('tw-sidebar');
    const links = all(passage, 'tw-link, tw-enchantment.link').filter(
      (link) => !link.closest('tw-sidebar, .transition-out'),
    );
    const options = links.map(optionOf);
    return {
      choice: {
        options,
        timing: 'waits',
        question: lastLines(
          [passage],
          sidebar ? [...options, ...sidebar.innerText.split('\n').map((label) => ({ label }))] : options,
        ),
      },
    };
  },
};
