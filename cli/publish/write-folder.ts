// Writes a published film into a folder. It replaces and deletes only what an earlier publishing wrote there.
import { createWriteStream, lstatSync, readFileSync, readdirSync, type Stats } from 'node:fs';
import { mkdir, rename, rm, rmdir, writeFile } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { pipeline } from 'node:stream/promises';
import { ifReadable } from '../../relay/static/paths';
import { isClutter } from '../../shared/text/file-names';
import { foldersAbove } from '../../stories/files/names';
import { UserError } from '../terminal/user-error';
import type { Stored } from './bundle';
import { contentOf, type Progress } from './content';

/** Names each file that was written, one to a line. */
const RECORD = '.show-of-hands-files';
/** Files are written here first, so that a failure leaves the earlier film whole. */
const DRAFT = '.show-of-hands-draft';
/** What a new repository for GitHub Pages has in it. */
const OF_A_REPOSITORY = /^(readme|licen[cs]e|cname)(\.|$)/i;
/** The record is a file that anyone could have changed, so only paths that we could have written count. */
const OUR_PATH = /^(index\.html|show-of-hands\.json|(film|player|titles)(\/\w[\w.-]*)+)$/;

const recordIn = (out: string): string[] | undefined =>
  ifReadable(() => readFileSync(join(out, RECORD), 'utf8'))
    ?.split(/\r?\n/)
    .filter((path) => OUR_PATH.test(path));

const writeRecord = (out: string, paths: string[]): Promise<void> =>
  writeFile(join(out, RECORD), [...new Set(paths), ''].join('\n'));

const factsOf = (path: string): Stats | undefined => ifReadable(() => lstatSync(path));

/** The link or the file that stands where one of a path's folders should be. */
const obstacleTo = (out: string, path: string): string | undefined =>
  foldersAbove(path)
    .slice(1)
    .map((folder) => folder.slice(0, -1))
    .find((folder) => factsOf(join(out, folder))?.isDirectory() === false);

function refuseToOverwrite(out: string, paths: string[], earlier?: string[]): void {
  const names = factsOf(out) ? ifReadable(() => readdirSync(out)) : [];
  if (!names)
    throw new UserError(`${out} is not a folder that can be written to. Name a new one with --out.`);
  const ours = new Set([...(earlier ?? []), '.nojekyll']);
  const [theirs] = [
    ...(earlier ? [] : names.filter((name) => !isClutter(name) && !OF_A_REPOSITORY.test(name))),
    ...paths.flatMap((path) => obstacleTo(out, path) ?? []),
    ...paths.filter((path) => !ours.has(path) && factsOf(join(out, path))),
    ...(factsOf(join(out, RECORD))?.isFile() === false ? [RECORD] : []),
  ];
  if (theirs !== undefined)
    throw new UserError(
      `${out} holds ${theirs}, which "story publish" did not write. Nothing was changed. Name a new or empty folder with --out.`,
    );
}

async function removeOutdated(out: string, paths: string[]): Promise<void> {
  for (const path of paths.filter((each) => obstacleTo(out, each) === undefined)) {
    await rm(join(out, path), { force: true });
    // This fails, as it should, for a folder that still holds something.
    for (const folder of foldersAbove(path).slice(1).reverse())
      await rmdir(join(out, folder)).catch(() => {});
  }
}

export async function writeFolder(out: string, files: readonly Stored[], onBytes: Progress): Promise<void> {
  const paths = files.map(({ at }) => at);
  const earlier = recordIn(out);
  refuseToOverwrite(out, paths, earlier);
  const draft = join(out, DRAFT);
  try {
    await rm(draft, { recursive: true, force: true });
    await mkdir(draft, { recursive: true });
    for (const [index, { source }] of files.entries())
      await pipeline(contentOf(source, onBytes), createWriteStream(join(draft, String(index))));
    // If this is cut short, the next run must know both the old files and the new as its own.
    await writeRecord(out, [...(earlier ?? []), ...paths]);
    for (const [index, path] of paths.entries()) {
      await mkdir(dirname(join(out, path)), { recursive: true });
      await rename(join(draft, String(index)), join(out, path));
    }
  } finally {
    await rm(draft, { recursive: true, force: true });
  }
  const kept = new Set(paths);
  await removeOutdated(out, earlier?.filter((path) => !kept.has(path)) ?? []);
  await writeRecord(out, paths);
}
