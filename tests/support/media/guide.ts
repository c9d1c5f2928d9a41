// Does what docs/making-a-film.md says, in its own words.
import { execSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT } from '../../../scripts/bootstrap/dependencies.mjs';
import { writeFiles } from './twine-film';

export const guide = readFileSync(join(ROOT, 'docs/making-a-film.md'), 'utf8');

/** Step 1, or with `film` 1 the directed film. Returns the folder that holds the film's folder. */
export function writeStory(within?: string, film = 0): string {
  const stories = guide.matchAll(/folder named `(.+)`,\sand save this in it as `(.+)`:\n\n```twee\n([^`]*)/g);
  const [, folder, name, twee] = [...stories][film];
  return writeFiles({ [`${folder}/${name}`]: twee }, within);
}

/** Step 3, or with `film` 1 the directed film's footage. */
export function addClips(folder: string, film = 0): void {
  const [, commands] = [...guide.matchAll(/run these in the folder:\n\n```sh\n([^`]*)/g)][film];
  execSync(commands.trim().replaceAll('\n', ' && '), { cwd: folder, stdio: 'pipe' });
}
