// Does what docs/making-a-film.md says, in its own words.
import { execSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT } from '../../../scripts/bootstrap/dependencies.mjs';
import { writeFiles } from './twine-film';

export const guide = readFileSync(join(ROOT, 'docs/making-a-film.md'), 'utf8');

/** Step 1. Returns the folder that holds the film's folder. */
export function writeStory(within?: string): string {
  const [, folder, name, twee] =
    /folder named `(.+)`,\sand save this in it as `(.+)`:\n\n```twee\n([^`]*)/.exec(guide) ?? [];
  return writeFiles({ [`${folder}/${name}`]: twee }, within);
}

/** Step 3. */
export function addClips(folder: string): void {
  const [, commands] = /run these in the folder:\n\n```sh\n([^`]*)/.exec(guide) ?? [];
  execSync(commands.trim().replaceAll('\n', ' && '), { cwd: folder, stdio: 'pipe' });
}
