import { statSync } from 'node:fs';
import { homedir } from 'node:os';
import { basename, join, posix, win32 } from 'node:path';
import { ifReadable } from '../../relay/static/paths';
import { type Env, unquoted, variable } from '../settings/environment';
import { UserError } from '../terminal/user-error';

/** Where Chrome, Chromium and Edge install themselves, in order of preference. */
export function browserCandidates(platform: string, env: Env, home: string): string[] {
  if (platform === 'darwin') {
    return ['Google Chrome', 'Chromium', 'Microsoft Edge'].flatMap((app) =>
      ['/', home].map((base) => posix.join(base, 'Applications', `${app}.app/Contents/MacOS`, app)),
    );
  }
  if (platform === 'win32') {
    // To a 32-bit Node, ProgramFiles is the (x86) folder too, and only ProgramW6432 names the other.
    const bases = ['ProgramW6432', 'ProgramFiles', 'ProgramFiles(x86)', 'LocalAppData'].flatMap(
      (name) => variable(env, name) || [],
    );
    return [
      'Google/Chrome/Application/chrome.exe',
      'Chromium/Application/chrome.exe',
      'Microsoft/Edge/Application/msedge.exe',
    ].flatMap((path) => [...new Set(bases)].map((base) => win32.join(base, path)));
  }
  const folders = (env.PATH ?? '').split(':').filter(Boolean);
  return [
    'google-chrome-stable',
    'google-chrome',
    'chromium',
    'chromium-browser',
    'microsoft-edge-stable',
    'microsoft-edge',
  ].flatMap((name) => folders.map((folder) => posix.join(folder, name)));
}

const isFile = (path: string): boolean => ifReadable(() => statSync(path).isFile()) ?? false;

export function findBrowser(env: Env = process.env): string | undefined {
  const named = unquoted(variable(env, 'CHROME_PATH') ?? '').trim();
  if (!named) return browserCandidates(process.platform, env, homedir()).find(isFile);
  // What macOS shows as the browser is a folder, with the program inside.
  const found = [named, join(named, 'Contents/MacOS', basename(named, '.app'))].find(isFile);
  if (found) return found;
  throw new UserError(`CHROME_PATH is set to ${named}, but there is no such file. Correct it or unset it.`);
}
