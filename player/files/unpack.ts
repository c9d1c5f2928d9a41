// Gives files an address that a video element or a story's frame can load.
import { itemsOf, type Identified } from '../../stories/files/identify';
import { chunksOf, type Source } from '../../stories/files/source';
import { fromFile } from './sources';
import { isWebFile } from '../../stories/files/web-story';
import type { Work } from '../../stories/files/work';

async function streamOf({ unpack, url }: Source): Promise<ReadableStream<Uint8Array>> {
  if (unpack) return unpack();
  const { ok, body, statusText } = await fetch(url());
  if (!ok || !body) throw new Error(statusText);
  return body;
}

async function* chunksOfAll(sources: readonly Source[]): AsyncGenerator<Uint8Array, void> {
  for (const source of sources) yield* chunksOf(await streamOf(source));
}

/** A browser guesses a video's or a photo's type from its content, but not these. */
const typeOf = (path: string): string => (/\.svg$/i.test(path) ? 'image/svg+xml' : '');

/**
 * Copies the sources into one blob, and gives each its slice of that. A browser keeps a large blob on its disk and
 * not in memory, and deletes it when the page closes. `onProgress` is told the share that is done.
 */
export async function asFiles(
  sources: readonly Source[],
  onProgress: (share: number) => void = () => undefined,
): Promise<Source[]> {
  const total = sources.reduce((sum, { size }) => sum + size, 0);
  const chunks = chunksOfAll(sources);
  let copied = 0;
  let failure: unknown;
  const stream = new ReadableStream<Uint8Array>({
    async pull(controller) {
      // A response would report any failure as "Failed to fetch".
      const next = await chunks.next().catch((error: unknown) => void (failure = error));
      if (!next || next.done) return controller.close();
      controller.enqueue(next.value);
      onProgress((copied += next.value.length) / total);
    },
  });
  const blob = await new Response(stream).blob();
  if (failure) throw failure;
  let end = 0;
  return sources.map(({ path, size, modifiedMs }) => {
    const slice = blob.slice(end, (end += size));
    return fromFile(new File([slice], path, { lastModified: modifiedMs, type: typeOf(path) }), path);
  });
}

/** A video needs an address, which a file in an archive lacks. A story's frame must be handed the files themselves. */
function sourcesToCopy({ kind, items }: Work): Source[] {
  if (kind !== 'web-story')
    return itemsOf(items, 'video', 'picture', 'sound', 'subtitles')
      .map(({ source }) => source)
      .filter(({ unpack }) => unpack);
  return items
    .map(({ source }) => source)
    .filter(({ path, file, isUnreadable }) => !file && !isUnreadable && isWebFile(path));
}

/** A title's files, ready to be played. `showPercent` is given undefined when the copying is over. */
export async function loadable(work: Work, showPercent: (percent?: number) => void): Promise<Identified[]> {
  const wanted = sourcesToCopy(work);
  if (wanted.length === 0) return work.items;
  const files = await asFiles(wanted, (share) => showPercent(Math.floor(share * 100))).finally(showPercent);
  const copies = new Map(wanted.map((source, index) => [source, files[index]]));
  return work.items.map((item) => ({ ...item, source: copies.get(item.source) ?? item.source }));
}
