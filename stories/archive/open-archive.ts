import { MAX_STORY_BYTES } from '../engine/json';
import { identifyByName, itemsOf, type Identified } from '../files/identify';
import { extensionOf, isArchiveName, kindByName } from '../files/names';
import { withListsApplied } from '../files/published-folders';
import { fromBytes, totalSize, type Source } from '../files/source';
import {
  ArchiveError,
  MAX_ENTRIES,
  MAX_ENTRIES_IN_FOLDER,
  MAX_INNER_BYTES,
  MAX_UNPACKED_GB,
  refusal,
} from './limits';

/** Real stories pack to a tenth or so. Deflate can reach a thousandth, which makes a small archive very costly to read. */
const MAX_TEXT_RATIO = 100;

/** A pack and its video are often zipped up together, so packs inside are opened too. */
async function filesIn(archive: Source): Promise<Source[]> {
  const { filesInZip } = await import(/* webpackChunkName: "zip" */ './zip');
  const outer = await filesInZip(archive);
  const files: Source[] = [];
  let entries = outer.length;
  let innerBytes = 0;
  for (const file of outer) {
    const isOpened = extensionOf(file.path) === 'intpak' && (innerBytes += file.size) <= MAX_INNER_BYTES;
    const inner = isOpened
      ? await filesInZip(fromBytes(await file.read(0, file.size), file.path))
      : undefined;
    if ((entries += inner?.length ?? 0) > MAX_ENTRIES) throw refusal('zipTooMany', archive);
    files.push(...(inner ?? [file]));
  }
  return files;
}

function refuseCostly(archive: Source, files: readonly Source[]): void {
  if (totalSize(files) > MAX_UNPACKED_GB * 1e9) throw refusal('zipTooLarge', archive);
  // Any of these may be read whole and parsed, to see whether it is a story.
  const texts = files.filter(({ path, size }) => !kindByName(path) && size <= MAX_STORY_BYTES);
  if (totalSize(texts) > Math.max(MAX_STORY_BYTES, archive.size * MAX_TEXT_RATIO))
    throw refusal('zipSwells', archive);
}

const refused = (archive: Source, { message }: ArchiveError): Identified[] => [
  { kind: 'refused', source: archive, message, mayBeTitle: true },
];

/** What each file in an archive is. An archive that cannot be opened gives one refusal, and none of its files. */
export async function openArchive(archive: Source): Promise<Identified[]> {
  try {
    const packed = await filesIn(archive);
    refuseCostly(archive, packed);
    const files = await withListsApplied(packed);
    return await identifyByName(files);
  } catch (error) {
    if (!(error instanceof ArchiveError)) throw error;
    return refused(archive, error);
  }
}

/** Opens each archive among the items, and gives the contents of those that `isWanted` accepts. */
export async function openArchives(
  items: readonly Identified[],
  isWanted: (archive: Source, inside: Identified[]) => boolean,
): Promise<Map<Identified, Identified[]>> {
  const contents = new Map<Identified, Identified[]>();
  // In a served folder, the command has already opened some.
  let entries = items.filter(({ source }) => source.path.split('/').slice(0, -1).some(isArchiveName)).length;
  for (const item of itemsOf(items, 'archive')) {
    const { source } = item;
    const inside =
      entries < MAX_ENTRIES_IN_FOLDER
        ? await openArchive(source)
        : refused(source, refusal('zipCrowded', source));
    if (!isWanted(source, inside)) continue;
    contents.set(item, inside);
    entries += inside.length;
  }
  return contents;
}
