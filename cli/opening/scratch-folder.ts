// Holds downloads and an archive's files on disk for as long as the command runs.
import {
  createWriteStream,
  existsSync,
  lstatSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  statfsSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { pipeline } from 'node:stream/promises';
import { ArchiveError } from '../../stories/archive/limits';
import { chunksOf, type Source } from '../../stories/files/source';
import { ifReadable } from '../../relay/static/paths';
import { ProgressBar } from '../terminal/progress-bar';
import { removeFolder } from '../remove-folder';
import { UserError } from '../terminal/user-error';

const PREFIX = 'show-of-hands-unpacked-';

/** Many Linux systems keep /tmp in memory, and /var/tmp on disk. */
const temporaryFolder = (): string =>
  process.platform === 'linux' && !process.env.TMPDIR && existsSync('/var/tmp') ? '/var/tmp' : tmpdir();

function hasEnded(pid: number): boolean {
  try {
    return !process.kill(pid, 0);
  } catch (error) {
    return (error as NodeJS.ErrnoException).code === 'ESRCH';
  }
}

/** A command that was killed could not delete its own folder. */
function removeAbandoned(parent: string): void {
  for (const entry of ifReadable(() => readdirSync(parent, { withFileTypes: true })) ?? []) {
    const pid =
      entry.isDirectory() && entry.name.startsWith(PREFIX) ? parseInt(entry.name.slice(PREFIX.length)) : 0;
    const path = join(parent, entry.name);
    // Another user could swap their folder for a link while it is being deleted, so only our own are removed.
    const isOwn = (): boolean =>
      !process.getuid || ifReadable(() => lstatSync(path).uid) === process.getuid();
    if (pid > 0 && hasEnded(pid) && isOwn()) removeFolder(path);
  }
}

/** Windows forbids some signs in a name, and reads a colon as naming a hidden stream. */
const asOnDisk = (path: string): string =>
  process.platform === 'win32' ? path.replace(/[<>:"|?*]/g, (sign) => `%${sign.charCodeAt(0)}`) : path;

const gigabytes = (bytes: number): string => `${(bytes / 1e9).toFixed(1)} GB`;

async function* unpacked({ unpack }: Source, onBytes?: (count: number) => void): AsyncGenerator<Uint8Array> {
  for await (const chunk of unpack ? chunksOf(unpack()) : []) {
    onBytes?.(chunk.length);
    yield chunk;
  }
}

export class ScratchFolder {
  private folder: string | undefined;
  private readonly files = new Map<Source, Promise<string>>();

  /** Gives the file's place on disk. */
  unpack(source: Source, onBytes?: (count: number) => void): Promise<string> {
    const unpacking = this.files.get(source) ?? this.write(source.path, unpacked(source, onBytes));
    this.files.set(source, unpacking);
    return unpacking;
  }

  async unpackAll(sources: readonly Source[]): Promise<void> {
    if (sources.length === 0) return;
    const total = sources.reduce((sum, { size }) => sum + size, 0);
    const parent = temporaryFolder();
    const disk = ifReadable(() => statfsSync(parent));
    if (disk && disk.bavail * disk.bsize < total)
      throw new UserError(
        `Unpacking needs ${gigabytes(total)} in ${parent}, which has ${gigabytes(disk.bavail * disk.bsize)} free. Unzip it on another drive, and open that folder.`,
      );
    const bar = new ProgressBar('Unpacking');
    let done = 0;
    try {
      for (const source of sources) await this.unpack(source, (count) => bar.show((done += count) / total));
    } catch (error) {
      const { message } = error as Error;
      throw new UserError(
        error instanceof ArchiveError ? message : `It could not be unpacked into ${parent} (${message}).`,
      );
    } finally {
      bar.end();
    }
  }

  /** Gives the file's place on disk. */
  async write(path: string, chunks: AsyncIterable<Uint8Array>): Promise<string> {
    const file = join((this.folder ??= this.make()), asOnDisk(path));
    mkdirSync(dirname(file), { recursive: true });
    await pipeline(chunks, createWriteStream(file));
    return file;
  }

  private make(): string {
    const parent = temporaryFolder();
    removeAbandoned(parent);
    const folder = mkdtempSync(join(parent, `${PREFIX}${process.pid}-`));
    process.once('exit', () => removeFolder(folder));
    return folder;
  }
}
