/** A file the viewer offered, wherever it lives. Nothing is read until asked for, and then only that part. */
export interface Source {
  /** With forward slashes; includes its folders when it came in one. */
  path: string;
  size: number;
  modifiedMs?: number;
  /** False for a file that was named or dropped by itself. One that came in a folder may be unrelated to the film. */
  inFolder: boolean;
  /** True for a part of a published film. Its path is then the list's name for it, and not where it is stored. */
  isListed?: boolean;
  /** Set for a video given by its address. */
  address?: string;
  /** Set for a file that was dropped or picked. */
  file?: Blob;
  /** Set for a file in an archive, which has no address until it is unpacked. */
  unpack?: () => ReadableStream<Uint8Array>;
  /** Set for an uncompressed file in a dropped archive: gives its bytes as a part of that archive, without a copy. */
  slice?: () => Promise<Blob>;
  /** Set where the command has already checked whether this video is whole, which saves unpacking it. */
  isIncomplete?: boolean;
  isUnreadable?: true;
  /** Set for a file of a published film. It was checked when it was published, and each read costs a request. */
  isRemote?: boolean;
  /** Call this before a video element is given `url()`. Where the host ignores ranges, it downloads the file. */
  prepare?: () => Promise<void>;
  read(start: number, end: number): Promise<Uint8Array>;
  url(): string;
}

export const totalSize = (files: readonly { size: number }[]): number =>
  files.reduce((sum, { size }) => sum + size, 0);

/** A file that is held in memory. It can be read, but has no address. */
export const fromBytes = (bytes: Uint8Array, path: string): Source => ({
  path,
  size: bytes.length,
  inFolder: path.includes('/'),
  read: async (start, end) => bytes.slice(start, end),
  url: () => '',
});

/** Stands for a file that exists but cannot be read, so that the viewer is told why. */
export const unreadable = (path: string, cause: string): Source => ({
  path,
  size: 0,
  inFolder: true,
  isUnreadable: true,
  read: () => Promise.reject(new Error(cause)),
  url: () => '',
});

/** A stream's chunks, for `for await`: Safari's streams are not iterable. Leaving the loop early cancels the stream. */
export async function* chunksOf(stream: ReadableStream<Uint8Array>): AsyncGenerator<Uint8Array, void> {
  const reader = stream.getReader();
  try {
    for (let next; !(next = await reader.read()).done;) yield next.value;
  } finally {
    await reader.cancel().catch(() => undefined);
  }
}

const AT_ONCE = 32;

/** Maps a few items at a time: a folder may hold more files than a browser will open at once. */
export async function inBatches<Item, Result>(
  items: readonly Item[],
  work: (item: Item) => Promise<Result>,
): Promise<Result[]> {
  const results: Result[] = [];
  for (let start = 0; start < items.length; start += AT_ONCE)
    results.push(...(await Promise.all(items.slice(start, start + AT_ONCE).map((item) => work(item)))));
  return results;
}
