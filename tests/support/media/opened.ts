// What the player has open after files were handed to it, without a browser.
import { OpenedFiles } from '../../../player/files/opened-files';
import { Programme } from '../../../player/showing/programme';
import type { Source } from '../../../stories/files/source';

export async function playerAfter(...drops: Source[][]): Promise<{ files: OpenedFiles; isShelf: boolean }> {
  const programme = new Programme(() => new OpenedFiles());
  for (const sources of drops) await programme.add(sources);
  return { files: programme.showing.value.files, isShelf: programme.isOnShelf.value };
}

export async function filesServedAt(folderToken: string): Promise<OpenedFiles> {
  const programme = new Programme(() => new OpenedFiles());
  await programme.openFolder(folderToken);
  return programme.showing.value.files;
}
