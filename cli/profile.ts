// What the start command keeps in the browser's profile.
import { createHash, randomUUID } from 'node:crypto';
import { cpSync, existsSync, mkdirSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';

/**
 * Chrome derives an unpacked extension's id, and so its storage, from its path. A copy inside the
 * profile keeps the code and the history when the package moves or is upgraded.
 */
const COPY = 'show-of-hands-extension';

export function copyExtension(profile: string, extension: string): string {
  const copy = join(profile, COPY);
  rmSync(copy, { recursive: true, force: true });
  cpSync(extension, copy, { recursive: true });
  return copy;
}

/** Tells the extension which site this run serves. */
export function writeLaunchFile(extension: string, site: string): void {
  writeFileSync(join(extension, 'launch.json'), JSON.stringify({ site, launch: randomUUID() }));
}

export function extensionIdAt(path: string): string {
  const hex = createHash('sha256')
    .update(path, process.platform === 'win32' ? 'utf16le' : 'utf8')
    .digest('hex');
  return hex.slice(0, 32).replace(/./g, (digit) => String.fromCharCode(97 + parseInt(digit, 16)));
}

/** A new profile gets the extension's button pinned to the toolbar, where Chrome would hide it in a menu. */
export function createProfile(profile: string): void {
  const preferences = join(profile, 'Default', 'Preferences');
  if (existsSync(preferences)) return;
  mkdirSync(join(profile, 'Default'), { recursive: true });
  const pinned = [extensionIdAt(join(realpathSync(profile), COPY))];
  writeFileSync(preferences, JSON.stringify({ extensions: { pinned_extensions: pinned } }));
}
