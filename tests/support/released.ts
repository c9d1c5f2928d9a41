// An earlier release, built from this repository's history with its own dependencies. That needs the npm registry once.
import { execFileSync } from 'node:child_process';
import { existsSync, mkdirSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { ROOT } from '../../scripts/bootstrap/dependencies.mjs';
import type { Phone } from '../../shared/guest/phone';

/** The commits whose formats and messages must go on working. */
export const RELEASES = ['371d3dc', '3f28a0c', 'b3fe52d'];

/** The folder that holds its built `cli`, `extension` and `web`. */
export function buildRelease(commit: string): string {
  const folder = join(tmpdir(), `show-of-hands-${commit}`);
  if (!existsSync(join(folder, 'dist/.cli.stamp'))) {
    mkdirSync(folder, { recursive: true });
    const archive = execFileSync('git', ['archive', commit], { cwd: ROOT, maxBuffer: 2 ** 28 });
    execFileSync('tar', ['-x', '-C', folder], { input: archive });
    execFileSync(process.execPath, ['scripts/run.mjs', 'build'], { cwd: folder, stdio: 'pipe' });
  }
  return join(folder, 'dist');
}

/** The latest release's own `Phone`, from its source. */
export async function releasedPhone(): Promise<typeof Phone> {
  const source = join(buildRelease(RELEASES.at(-1) ?? ''), '../shared/guest/phone.ts');
  return (await import(pathToFileURL(source).href)).Phone;
}
