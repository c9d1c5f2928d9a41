export const MAX_ENTRIES = 10_000;
export const MAX_UNPACKED_GB = 32;
/** Packs inside an archive are held in memory, so all of them together may be this large. */
export const MAX_INNER_BYTES = 200e6;

/** Its message names the archive, what is wrong with it, and what to do. */
export class ArchiveError extends Error {}
