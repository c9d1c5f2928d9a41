import { existsSync } from 'node:fs';
import { homedir } from 'node:os';
import { posix, win32 } from 'node:path';
import type { Env } from './environment';
import { UserError } from './user-error';

/** Where Chrome, Chromium and Edge install themselves, in order of preference. */
export function browserCandidates(platform: string, env: Env, home: string): string[] {
  if (platform === 'darwin') {
    return ['Google Chrome', 'Chromium', 'Microsoft Edge'].flatMap((app) =>
      ['/', home].map((base) => posix.join(base, 'Applications', `${app}.app/Contents/MacOS`, app)),
    );
  }
  if (platform === 'win32') {
    const bases = [env.PROGRAMFILES, env['PROGRAMFILES(X86)'], env.LOCALAPPDATA].filter(
      (base) => base !== undefined,
    );
    return [
      'Google/Chrome/Application/chrome.exe',
      'Chromium/Application/chrome.exe',
      'Microsoft/Edge/Application/msedge.exe',
    ].flatMap((path) => bases.map((base) => win32.join(base, path)));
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

export function findBrowser(env: Env = process.env): string | undefined {
  if (!env.CHROME_PATH) return browserCandidates(process.platform, env, homedir()).find(existsSync);
  if (existsSync(env.CHROME_PATH)) return env.CHROME_PATH;
  throw new UserError(
    `CHROME_PATH is set to ${env.CHROME_PATH}, but there is no such file. Correct it or unset it.`,
  );
}
