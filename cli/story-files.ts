import { readFile, stat } from 'node:fs/promises';
import { assemble, type Assembly } from '../player/engine/assemble';
import { readStoryFile, refuseOversize, type StoryFile } from '../player/engine/read-file';
import { StoryError } from '../player/engine/story';

async function readPath(path: string): Promise<StoryFile> {
  const unreadable = ({ code }: NodeJS.ErrnoException): never => {
    throw new StoryError(
      `${path}: ${code === 'ENOENT' ? 'There is no such file' : `It cannot be read (${code})`}.`,
    );
  };
  const facts = await stat(path).catch(unreadable);
  if (facts.isDirectory()) throw new StoryError(`${path}: It is a folder. Name the story files in it.`);
  refuseOversize(path, facts.size);
  return readStoryFile(path, await readFile(path).catch(unreadable));
}

/** Reads the files named to the `story` command. Whatever is wrong with them is among the faults. */
export async function load(paths: string[]): Promise<Assembly> {
  const files: StoryFile[] = [];
  const faults: string[] = [];
  for (const path of paths) {
    try {
      files.push(await readPath(path));
    } catch (error) {
      if (!(error instanceof StoryError)) throw error;
      faults.push(error.message);
    }
  }
  const allRead = faults.length === 0;
  for (const [half, label] of [
    ['map', 'segment map'],
    ['rules', 'moments file'],
  ] as const) {
    const names = files.filter((file) => file[half]).map((file) => file.name);
    if (names.length > 1) faults.push(`${names.join(', ')}: Each is a ${label}. Name only one.`);
    if (names.length === 0 && allRead)
      faults.push(`The ${label} is missing. Name it after ${paths.join(' ')}.`);
  }
  const assembly = assemble(files);
  return { ...assembly, faults: [...faults, ...assembly.faults] };
}
