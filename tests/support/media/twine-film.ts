// Twine films for tests.
import { copyFileSync, mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { kindByName } from '../../../stories/files/names';
import { assembleTwine, type TwineAssembly } from '../../../stories/twine/assemble';
import { readTwineFile } from '../../../stories/twine/reading/read-file';
import { scratchFolder } from '../cleanup';

export type Files = Record<string, string | Uint8Array | { copyOf: string }>;

export function writeFiles(files: Files, folder = scratchFolder()): string {
  for (const [name, content] of Object.entries(files)) {
    const path = join(folder, name);
    mkdirSync(dirname(path), { recursive: true });
    if (typeof content === 'object' && 'copyOf' in content) copyFileSync(content.copyOf, path);
    else writeFileSync(path, content);
  }
  return folder;
}

/** A film from story files, or from the text of one, and the paths of its footage. */
export async function filmOf(
  stories: string | Record<string, string | Buffer>,
  paths: string[] = [],
): Promise<TwineAssembly> {
  const files = Object.entries(typeof stories === 'string' ? { 'story.twee': stories } : stories);
  const read = await Promise.all(files.map(([path, content]) => readTwineFile(path, Buffer.from(content))));
  return assembleTwine(
    read.flat(),
    paths.map((path) => ({ path, kind: kindByName(path) ?? 'video' })),
  );
}

export const escaped = (text: string): string =>
  text.replace(/[&<>"']/g, (sign) => `&#${sign.charCodeAt(0)};`);

/** A page as Twine publishes it. It starts at the first of `passages`, and its format's code must never run. */
export function published(passages: Record<string, string>, title = 'Published'): string {
  const data = Object.entries(passages).map(
    ([name, text], index) =>
      `<tw-passagedata pid="${index + 1}" name="${escaped(name)}" tags="">${escaped(text)}</tw-passagedata>`,
  );
  return `<!DOCTYPE html><title>${title}</title>
    <script>throw new Error('<tw-storydata name="Run"><tw-passagedata name="Run">');</script>
    <tw-storydata name="${title}" startnode="1" format="Harlowe" hidden>
    <script role="script" type="text/twine-javascript"></script>${data.reverse().join('')}</tw-storydata>`;
}
