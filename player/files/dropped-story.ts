import type { DroppedStory } from '../../ui/browser/story-frame';
import { contentTypeOf } from '../../stories/files/content-types';
import type { Source } from '../../stories/files/source';
import { decodePage, isWebFile } from '../../stories/files/web-story';

export interface WebStory {
  page: Source;
  /** What came with the page or after it. The story's own code is given these, and nothing that was opened before. */
  sources: Source[];
}

const textOf = async (page: Source): Promise<string> => decodePage(await page.read(0, page.size)).text;

/** What the story's frame is sent. */
export async function readDropped({ page, sources }: WebStory): Promise<DroppedStory> {
  const folder = page.path.replace(/[^/]*$/, '');
  const files = sources.flatMap(({ path, file, inFolder }): [string, Blob][] => {
    if (!file || !isWebFile(path)) return [];
    // A dropped file's type comes from the system, which on Windows may call a script plain text.
    const blob = file.slice(0, file.size, contentTypeOf(path) || file.type);
    // A file that is dropped afterwards, on its own, belongs beside the page.
    return path.startsWith(folder) ? [[path.slice(folder.length), blob]] : inFolder ? [] : [[path, blob]];
  });
  return { html: await textOf(page), files: new Map(files) };
}
