// Files that may not be committed. They are kept in a folder named `shared` beside the checkout.
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT } from '../../scripts/bootstrap/dependencies.mjs';

/** Options for a `test` or a `describe`: without these paths it is skipped, and the run's last lines say why. */
function needs(what: string, folder: string, names = ['']) {
  const isThere = names.every((name) => existsSync(join(ROOT, folder, name)));
  return isThere ? {} : { skip: true, meta: { lacks: `${what} in ${folder}` } };
}

export const NEEDS_REAL_STORY = needs("Bandersnatch's story files", '../shared/bandersnatch', [
  'SegmentMap.json',
  'bandersnatch.json',
  'walks.json',
]);
export const NEEDS_TWINE_FORMATS = needs("Twine's story formats", '../shared/cases/stories/formats');
