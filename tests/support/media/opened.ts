// What the player has open after files were handed to it, without a browser.
import { OpenedFiles } from '../../../player/files/opened-files';
import type { Source } from '../../../stories/files/source';

export async function playerAfter(...drops: Source[][]): Promise<{ files: OpenedFiles; isShelf: boolean }> {
  const files = new OpenedFiles();
  for (const sources of drops) await files.add(sources);
  return { files, isShelf: !!files.shelf.value };
}

export async function filesServedAt(folderToken: string): Promise<OpenedFiles> {
  const files = new OpenedFiles();
  await files.openFolder(folderToken);
  return files;
}
