// Twine's SugarCube 2.
import type { Adapter } from './adapter';
import { all, lastLines, optionsIn } from './dom';

export const sugarcube: Adapter = {
  root: '#passages',
  read(root) {
    const passage = all(root, '.passage:not(.passage-out)').at(-1);
    if (!passage) return undefined;
    const options = optionsIn(passage, '.link-internal:not(.link-external, .link-broken)');
    return { choice: { options, timing: 'waits', question: lastLines([passage], options) } };
  },
};
