// Writes a published film as a ZIP with index.html at its top, as itch.io wants it.
import { createWriteStream, existsSync } from 'node:fs';
import { mkdir, open, rename, rm } from 'node:fs/promises';
import { basename, dirname, join } from 'node:path';
import { Readable, Writable } from 'node:stream';
import { ZipWriter } from '@zip.js/zip.js/lib/zip-core-native.js';
import { kindByName } from '../../stories/files/names';
import { UserError } from '../terminal/user-error';
import type { Stored } from './bundle';
import { contentOf, type Progress } from './content';

/** An archive's comment is its last bytes. This one tells a later run that the archive may be replaced. */
const COMMENT = Buffer.from('Published with Show of Hands');

async function isOurs(zip: string): Promise<boolean> {
  const handle = await open(zip);
  try {
    const tail = Buffer.alloc(COMMENT.length);
    await handle.read(tail, 0, tail.length, Math.max(0, (await handle.stat()).size - tail.length));
    return tail.equals(COMMENT);
  } finally {
    await handle.close();
  }
}

export async function writeZip(out: string, files: readonly Stored[], onBytes: Progress): Promise<void> {
  if (existsSync(out) && !(await isOurs(out).catch(() => false)))
    throw new UserError(
      `${out} exists, and "story publish" did not write it. Nothing was changed. Give another name with --out.`,
    );
  await mkdir(dirname(out), { recursive: true });
  const draft = join(dirname(out), `.${basename(out)}.part`);
  const file = createWriteStream(draft);
  try {
    const zip = new ZipWriter(Writable.toWeb(file), { useWebWorkers: false });
    for (const { at, source } of files) {
      const readable = Readable.toWeb(Readable.from(contentOf(source, onBytes), { objectMode: false }));
      // A video gains nothing by packing, and one that is not packed can be played from inside the archive.
      const level = kindByName(at) === 'video' ? 0 : 6;
      // Knowing the size, zip.js uses its 64-bit form only where it must. Some tools cannot read that form.
      await zip.add(at, { readable: readable as ReadableStream, size: source.size }, { level });
    }
    await zip.close(COMMENT);
    await rename(draft, out);
  } finally {
    file.destroy();
    await rm(draft, { force: true });
  }
}
