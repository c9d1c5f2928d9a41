import { readdirSync, rmdirSync, unlinkSync } from 'node:fs';
import { join } from 'node:path';
import { ifReadable } from '../relay/static/paths';

/** Synchronous, because it runs as the process exits. Not `rmSync`, which garbles accented names on Windows. */
export function removeFolder(folder: string): void {
  for (const entry of ifReadable(() => readdirSync(folder, { withFileTypes: true })) ?? []) {
    const path = join(folder, entry.name);
    if (entry.isDirectory()) removeFolder(path);
    else ifReadable(() => unlinkSync(path));
  }
  ifReadable(() => rmdirSync(folder));
}
