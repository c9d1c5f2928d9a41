import { identifyByName, type Identified } from '../files/identify';
import { extensionOf } from '../files/names';
import { fromBytes, type Source } from '../files/source';
import { ArchiveError, MAX_INNER_BYTES } from './limits';

/** A pack and its video are often zipped up together, so packs inside are opened too. */
async function filesIn(archive: Source): Promise<Source[]> {
  const { filesInZip } = await import(/* webpackChunkName: "zip" */ './zip');
  const files: Source[] = [];
  let innerBytes = 0;
  for (const file of await filesInZip(archive)) {
    if (extensionOf(file.path) === 'intpak' && (innerBytes += file.size) <= MAX_INNER_BYTES) {
      const bytes = await file.read(0, file.size);
      files.push(...(await filesInZip(fromBytes(bytes, file.path))));
    } else files.push(file);
  }
  return files;
}

/** What each file in an archive is. An archive that cannot be opened gives one refusal, and none of its files. */
export async function openArchive(archive: Source): Promise<Identified[]> {
  try {
    return await identifyByName(await filesIn(archive));
  } catch (error) {
    if (!(error instanceof ArchiveError)) throw error;
    return [{ kind: 'refused', source: archive, message: error.message }];
  }
}
