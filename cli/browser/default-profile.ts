import { readFileSync, realpathSync, statSync } from 'node:fs';
import { basename, join } from 'node:path';
import { type Env, variable } from '../settings/environment';

const LONGEST_WRAPPER_BYTES = 16_384;

/**
 * The name of the snap that this executable starts, if any. A snap's command is a link to `snap` itself, and
 * Ubuntu's chromium-browser is a script that runs such a link.
 */
function snapBehind(executable: string): string | undefined {
  const real = realpathSync(executable);
  if (basename(real) === 'snap') return basename(executable).split('.')[0];
  const script = statSync(real).size < LONGEST_WRAPPER_BYTES ? readFileSync(real, 'utf8') : '';
  return /^\s*exec\s+"?\/snap\/bin\/([\w-]+)/m.exec(script)?.[1];
}

function dataFolder(executable: string, platform: string, env: Env, home: string): string {
  if (platform === 'win32') return variable(env, 'LocalAppData') || join(home, 'AppData', 'Local');
  if (platform === 'darwin') return join(home, 'Library', 'Application Support');
  // A snap cannot write to the home's hidden folders.
  const snap = snapBehind(executable);
  return snap ? join(home, 'snap', snap, 'common') : env.XDG_DATA_HOME || join(home, '.local', 'share');
}

/** Where this browser keeps the party's profile, unless told otherwise. */
export const defaultProfile = (executable: string, platform: string, env: Env, home: string): string =>
  join(dataFolder(executable, platform, env, home), 'show-of-hands', 'profile');
