import { t } from '../../ui/words/player';
import { isClutter } from '../../shared/text/file-names';
import { unreadable, type Source } from '../../stories/files/source';
import { fromFile } from './sources';

async function entriesOf(folder: FileSystemDirectoryEntry): Promise<FileSystemEntry[]> {
  const reader = folder.createReader();
  const all: FileSystemEntry[] = [];
  for (;;) {
    const batch = await new Promise<FileSystemEntry[]>((resolve, reject) =>
      reader.readEntries(resolve, reject),
    );
    if (batch.length === 0) return all.filter((entry) => !isClutter(entry.name));
    all.push(...batch);
  }
}

async function filesUnder(entry: FileSystemEntry): Promise<Source[]> {
  if (entry.isDirectory)
    return (await Promise.all((await entriesOf(entry as FileSystemDirectoryEntry)).map(filesUnder))).flat();
  // A dead link in a folder must not cost the rest of it.
  const file = await new Promise<File | undefined>((resolve) =>
    (entry as FileSystemFileEntry).file(resolve, () => resolve(undefined)),
  );
  const path = entry.fullPath.slice(1);
  return [file ? fromFile(file, path) : unreadable(path, t('linkOutside'))];
}

/** Call this during the drop event: the browser empties the transfer afterwards. */
export async function droppedSources(transfer: DataTransfer): Promise<Source[]> {
  const found = [...transfer.items].map((item) => {
    const entry = item.webkitGetAsEntry();
    if (entry?.isDirectory) return filesUnder(entry);
    const file = item.getAsFile();
    return file ? [fromFile(file)] : [];
  });
  return (await Promise.all(found)).flat();
}
