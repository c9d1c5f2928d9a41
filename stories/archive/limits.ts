// How large an archive may be, and the error for one that is refused.
import { baseName } from '../files/names';
import type { Source } from '../files/source';
import { t } from '../words';
import type { Words } from '../words/en';

/** The entries of packs inside an archive count too. */
export const MAX_ENTRIES = 10_000;
/** Once a folder's archives have given this many files, no more of them are opened. Each file costs about 9 KB. */
export const MAX_ENTRIES_IN_FOLDER = 30_000;
export const MAX_UNPACKED_GB = 32;
/** Packs inside an archive are held in memory. This is the limit for all of them together. */
export const MAX_INNER_BYTES = 200e6;

const LONGEST_NAME_SHOWN = 100;

/** Its message names the archive, what is wrong with it, and what to do. */
export class ArchiveError extends Error {}

export const refusal = (why: keyof Words & `zip${string}`, archive: Source, entry = ''): ArchiveError =>
  new ArchiveError(
    t(why, {
      name: baseName(archive.path),
      // A name may hold control codes that a terminal would obey.
      entry: entry.replace(/\p{Cc}/gu, '?').slice(0, LONGEST_NAME_SHOWN),
      count: MAX_ENTRIES,
      gigabytes: MAX_UNPACKED_GB,
    }),
  );
