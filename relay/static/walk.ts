// What a film's folder holds. The relay lists it for the player, and the command looks through it.
import { readdirSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { isClutter } from '../../shared/text/file-names';
import { ifReadable, isInside, realPath } from './paths';

/** Deep enough for any shelf. A drop has no limit, and both should find the same files. */
const MAX_DEPTH = 16;
/** The `BESIDE` limits apply when the user named one file, whose folder may be full of unrelated downloads. */
const MAX_DEPTH_BESIDE = 3;
const MAX_ENTRIES = 20_000;
const MAX_ENTRIES_BESIDE = 5000;

/** Paths are relative, with forward slashes. A `link` is one that is broken or leads out of the folder. */
export type Entry =
  | { kind: 'file'; path: string; size: number; modifiedMs: number }
  | { kind: 'link'; path: string; isBroken: boolean };

interface Walk {
  /** The file in the folder that the user named. It comes first, and it alone may be a link that leads out. */
  named?: string;
  maxDepth?: number;
}

/** Shallowest first, so that a huge subfolder cannot crowd out the film. */
export function* walk(
  root: string,
  { named, maxDepth = named ? MAX_DEPTH_BESIDE : MAX_DEPTH }: Walk = {},
): Generator<Entry> {
  const realRoot = realPath(root) ?? root;
  const folders = [{ parts: [] as string[], above: [realRoot] }];
  let seen = 0;
  for (const { parts, above } of folders) {
    const names = (ifReadable(() => readdirSync(join(root, ...parts))) ?? []).sort();
    for (const name of names.sort((a, b) => Number(b === named) - Number(a === named))) {
      if (isClutter(name)) continue;
      if (++seen >= (named ? MAX_ENTRIES_BESIDE : MAX_ENTRIES)) return;
      const path = [...parts, name].join('/');
      const real = realPath(join(root, path));
      const stats = real === undefined ? undefined : ifReadable(() => statSync(real));
      if (!real || (path !== named && !isInside(realRoot, real)))
        yield { kind: 'link', path, isBroken: !stats };
      else if (stats?.isFile()) yield { kind: 'file', path, size: stats.size, modifiedMs: stats.mtimeMs };
      // A link to a folder above it would repeat that folder's files at every depth.
      else if (stats?.isDirectory() && parts.length + 1 < maxDepth && !above.includes(real))
        folders.push({ parts: [...parts, name], above: [...above, real] });
    }
  }
}
