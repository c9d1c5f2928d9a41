import type { DroppedStory } from '../../ui/story-frame';
import { MAX_STORY_BYTES } from '../engine/json';
import { decodeText } from '../text/decode';
import type { Source } from './source';
import { isStoryPage, isWebFile, mainPage } from './web-story';

export interface WebStory {
  page: Source;
  /** What came with the page or after it. The story's own code is given these, and nothing that was opened before. */
  sources: Source[];
}

const textOf = async (page: Source): Promise<string> => decodeText(await page.read(0, page.size)).text;

/** The page of a web story, if that is what these files are. */
export async function storyPageAmong(sources: Source[]): Promise<Source | undefined> {
  const atTop = sources.filter(({ path, size }) => path.split('/').length <= 2 && size <= MAX_STORY_BYTES);
  const path = mainPage(atTop.map((source) => source.path));
  const page = atTop.find((source) => source.path === path);
  const paths = sources.map((source) => source.path);
  return page?.file && isStoryPage(await textOf(page), paths) ? page : undefined;
}

/** What the story's frame is sent. */
export async function readDropped({ page, sources }: WebStory): Promise<DroppedStory> {
  const folder = page.path.replace(/[^/]*$/, '');
  const files = sources.flatMap(({ path, file, inFolder }): [string, Blob][] => {
    if (!file || !isWebFile(path)) return [];
    // A file that is dropped afterwards, on its own, belongs beside the page.
    return path.startsWith(folder) ? [[path.slice(folder.length), file]] : inFolder ? [] : [[path, file]];
  });
  return { html: await textOf(page), files: new Map(files) };
}
