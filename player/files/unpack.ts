// Gives files an address that a video element or a story's frame can load.
import { ArchiveError } from '../../stories/archive/limits';
import { contentTypeOf } from '../../stories/files/content-types';
import { itemsOf, type Identified } from '../../stories/files/identify';
import { chunksOf, totalSize, type Source } from '../../stories/files/source';
import { blobOf, mayFit } from './blobs';
import { fromFile } from './sources';
import { isWebFile } from '../../stories/files/web-story';
import type { Work } from '../../stories/files/work';
import { t } from '../../stories/words';

async function streamOf({ unpack, url }: Source): Promise<ReadableStream<Uint8Array>> {
  if (unpack) return unpack();
  const { ok, body, statusText } = await fetch(url());
  if (!ok || !body) throw new Error(statusText);
  return body;
}

/** The chunks of the sources that need copying. Those that can be sliced are read too, but only for their checksums. */
async function* chunksToCopy(
  sources: readonly Source[],
  onBytes: (count: number) => void,
): AsyncGenerator<Uint8Array, void> {
  for (const source of sources)
    for await (const chunk of chunksOf(await streamOf(source))) {
      onBytes(chunk.length);
      if (!source.slice) yield chunk;
    }
}

/**
 * Makes a file of each source. An uncompressed entry of a dropped archive becomes a slice of that archive, which takes
 * no room. The rest are copied into one blob. `onProgress` is told the share that is done.
 */
export async function asFiles(
  sources: readonly Source[],
  onProgress: (share: number) => void = () => undefined,
): Promise<Source[]> {
  const total = totalSize(sources);
  let done = 0;
  const chunks = chunksToCopy(sources, (count) => onProgress((done += count) / (total || 1)));
  const bytes = totalSize(sources.filter(({ slice }) => !slice));
  const copied = mayFit(bytes) ? await blobOf(chunks) : undefined;
  if (copied?.size !== bytes) throw new ArchiveError(t('noRoom', { gigabytes: Math.ceil(bytes / 1e8) / 10 }));
  const files: Source[] = [];
  let end = 0;
  for (const { path, size, modifiedMs, slice } of sources) {
    const part = slice ? await slice() : copied.slice(end, (end += size));
    files.push(
      fromFile(new File([part], path, { lastModified: modifiedMs, type: contentTypeOf(path) }), path),
    );
  }
  return files;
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
