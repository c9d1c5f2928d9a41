// A copy is encoded under a hidden name, and renamed when it is complete.
import { rename, rm, stat, utimes, writeFile } from 'node:fs/promises';
import { basename, dirname, join } from 'node:path';
import type { Take } from './takes';

/** On Windows, a virus scanner or a sync program holds a new file open for a while, and it cannot be changed until then. */
const HELD = /^(EPERM|EACCES|EBUSY)$/;
const PATIENCE_MS = 60_000;
const RETRY_MS = 250;

async function whenReleased(change: () => Promise<void>, signal: AbortSignal): Promise<void> {
  for (let waitedMs = 0; ; waitedMs += RETRY_MS) {
    try {
      return await change();
    } catch (error) {
      if (!HELD.test((error as NodeJS.ErrnoException).code ?? '') || waitedMs >= PATIENCE_MS) throw error;
    }
    await new Promise((resolve) => setTimeout(resolve, RETRY_MS));
    signal.throwIfAborted();
  }
}

const modifiedMsOf = async (path: string): Promise<number> =>
  (await stat(path).catch(() => undefined))?.mtimeMs ?? NaN;

export class Draft {
  readonly path: string;
  /** An empty file that says the draft is complete, for a later run if this one cannot rename it. */
  private readonly marker: string;

  constructor(private readonly take: Pick<Take, 'file' | 'copy'>) {
    const hidden = join(dirname(take.copy), `.${basename(take.copy)}`);
    [this.path, this.marker] = [`${hidden}.part`, `${hidden}.done`];
  }

  /** True if an earlier run left a complete draft, and the video has not been shot again since. */
  async isWaiting(): Promise<boolean> {
    const [draftMs = NaN, markerMs = NaN, originalMs = NaN] = await Promise.all(
      [this.path, this.marker, this.take.file].map(modifiedMsOf),
    );
    return !Number.isNaN(draftMs) && markerMs >= originalMs;
  }

  /** Runs `encode`, which writes to `path`. If that fails, nothing is left behind. */
  async write(encode: () => Promise<unknown>): Promise<void> {
    await rm(this.marker, { force: true });
    try {
      await encode();
    } catch (error) {
      await rm(this.path, { force: true, maxRetries: 5, recursive: true }).catch(() => {});
      throw error;
    }
  }

  /** Gives the complete draft the copy's name. If that fails, the draft stays. */
  async publish(signal: AbortSignal): Promise<void> {
    const { file, copy } = this.take;
    // A camera whose clock is ahead would make its take look newer than the copy.
    const afterOriginal = new Date((await modifiedMsOf(file)) + 2000);
    const postdate = async (path: string): Promise<void> => {
      if (afterOriginal.getTime() - 2000 > Date.now()) await utimes(path, new Date(), afterOriginal);
    };
    try {
      await writeFile(this.marker, '');
      await whenReleased(() => postdate(this.marker), signal);
      await whenReleased(() => postdate(this.path), signal);
      await whenReleased(() => rename(this.path, copy), signal);
    } catch (error) {
      signal.throwIfAborted();
      throw new Error(
        `its copy is finished, but could not be named ${basename(copy)} (${(error as NodeJS.ErrnoException).code}). ` +
          'Close any program that has that file open, and run this again: the copy is kept.',
        { cause: error },
      );
    }
    await rm(this.marker, { force: true }).catch(() => {});
  }
}
