// The page that Inky exports for the web.
import type { Adapter } from './adapter';
import { all, lastLines, optionsIn } from './dom';

/** Old text stays on the page. Each paragraph belongs to the first choice that was offered after it. */
const choiceAfter = new WeakMap<Element, Element>();

export const ink: Adapter = {
  root: '#story',
  read(root) {
    if (!root.matches('.outerContainer > *') && !root.querySelector('p.choice > a')) return undefined;
    // Options fade in one after another; the round waits for the last.
    const options = root.querySelector('p.choice.hide') ? [] : optionsIn(root, 'p.choice > a');
    const first = options[0]?.element;
    if (!first) return {};
    const latest = all(root, ':scope > p:not(.choice)')
      .slice(-3)
      .filter((paragraph) => (choiceAfter.get(paragraph) ?? first) === first);
    for (const paragraph of latest) choiceAfter.set(paragraph, first);
    return { choice: { options, timing: 'waits', question: lastLines(latest, []) } };
  },
};
