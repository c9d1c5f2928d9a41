// Opens pages as the command opens a story.
import { copyFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Page } from 'playwright-core';
import { serveStory } from '../../../cli/serving/story-server';
import { afterwards, scratchFolder } from '../cleanup';
import type { TestParty } from './party';
import { blankVideo } from '../media/video';

/** `others` are further pages by their names. `long.mp4` and `short.mp4` lie beside them. */
export async function openStory(
  party: TestParty,
  markup: string,
  others: Record<string, string> = {},
): Promise<Page> {
  const folder = scratchFolder();
  for (const [name, text] of Object.entries({ 'index.html': markup, ...others }))
    writeFileSync(join(folder, name), `<!doctype html><meta charset="utf-8">${text}`);
  for (const [name, seconds] of Object.entries({ 'long.mp4': 600, 'short.mp4': 6 }))
    copyFileSync(blankVideo(name, seconds, 5), join(folder, name));
  const server = await serveStory(join(folder, 'index.html'));
  afterwards(server.close);
  const page = await party.host.open(server.address);
  afterwards(() => page.close());
  return page;
}
