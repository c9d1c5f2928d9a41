import { existsSync } from 'node:fs';
import { readFile, stat } from 'node:fs/promises';
import { basename } from 'node:path';
import { assemble, type Assembly } from '../player/engine/assemble';
import { readStoryFile, refuseOversize, type StoryFile } from '../player/engine/read-file';
import { StoryError } from '../player/engine/story';
import type { TwineAssembly } from '../player/twine/assemble';
import { isPageName, isTweeName } from '../player/twine/read-file';
import { nameOnDisk } from '../relay/paths';
import { twineFilmAt } from './twine-film';

async function readPath(path: string): Promise<StoryFile> {
  const unreadable = ({ code }: NodeJS.ErrnoException): never => {
    throw new StoryError(
      `${path}: ${code === 'ENOENT' ? 'There is no such file' : `It cannot be read (${code})`}.`,
    );
  };
  const facts = await stat(path).catch(unreadable);
  if (facts.isDirectory()) throw new StoryError(`${path}: It is a folder. Name the story files in it.`);
  refuseOversize(path, facts.size);
  const bytes = await readFile(path).catch(unreadable);
  if (isTweeName(path) || isPageName(path)) throw new StoryError(`${path}: It holds no Twine story.`);
  return readStoryFile(path, bytes);
}

function loadTwine(paths: string[]): Assembly | undefined {
  let film: TwineAssembly | undefined;
  for (const path of paths) if (existsSync(path)) film ??= twineFilmAt(path);
  return film && reportOn(film, paths);
}

function reportOn(film: TwineAssembly, paths: string[]): Assembly {
  const { story, faults, notes, looseEnds, isWebStory } = film;
  const strays = paths.filter((path) => !film.paths.some((part) => basename(part) === nameOnDisk(path)));
  const web = `Passage "${story.initialSegment}" comes first and has no clip, so the page opens as a web story.`;
  return {
    story,
    faults: [
      ...faults,
      ...(paths.length > 1 ? strays : []).map(
        (path) => `${path}: It is not part of ${film.paths[0]}. Name one story only.`,
      ),
    ],
    notes: [...(isWebStory ? [web] : []), ...notes, ...looseEnds],
  };
}

async function loadNetflix(paths: string[]): Promise<Assembly> {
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

/** Reads the files named to the `story` command. Whatever is wrong with them is among the faults. */
export const load = async (paths: string[]): Promise<Assembly> => loadTwine(paths) ?? loadNetflix(paths);
