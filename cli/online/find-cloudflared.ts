// Where cloudflared is, and how to get it.
import { constants, accessSync, statSync } from 'node:fs';
import { posix, win32 } from 'node:path';
import { ifReadable } from '../../relay/static/paths';
import { type Env, unquoted, variable } from '../settings/environment';
import { UserError } from '../terminal/user-error';

const DOWNLOADS = 'https://github.com/cloudflare/cloudflared/releases';

const INSTALL: Record<string, string> = {
  win32: 'Install it with "winget install --id Cloudflare.cloudflared", and open a new terminal.',
  darwin: 'Install it with "brew install cloudflared".',
};

/** The current folder is never searched, because it may be a film that someone else made. */
export function cloudflaredCandidates(platform: string, env: Env): string[] {
  const [paths, name] = platform === 'win32' ? [win32, 'cloudflared.exe'] : [posix, 'cloudflared'];
  const folders = (variable(env, 'PATH') ?? '').split(paths.delimiter).map(unquoted);
  return folders.filter(paths.isAbsolute).map((folder) => paths.join(folder, name));
}

function isProgram(path: string): boolean {
  accessSync(path, constants.X_OK);
  return statSync(path).isFile();
}

export function findCloudflared(env: Env, platform: string = process.platform): string {
  const found = cloudflaredCandidates(platform, env).find((path) => ifReadable(() => isProgram(path)));
  if (found) return found;
  throw new UserError(
    "--online needs Cloudflare's free program cloudflared, which is not on the PATH. It needs no account.\n" +
      (INSTALL[platform] ?? `Install the .deb or .rpm package for this computer from ${DOWNLOADS}.`),
  );
}
