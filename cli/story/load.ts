import { existsSync } from 'node:fs';
import { readFile, stat } from 'node:fs/promises';
import { basename } from 'node:path';
import { assemble, type Assembly } from '../../stories/engine/assemble';
import { readStoryFile, refuseOversize, type StoryFile } from '../../stories/engine/read-file';
import { StoryError } from '../../stories/engine/story';
import { describe, problemsOf, titleNames } from '../../stories/files/describe';
import { isLink } from '../../stories/links/web';
import { unfinishedIn } from '../../stories/shelf/unfinished';
import type { Work } from '../../stories/files/work';
import type { TwineAssembly } from '../../stories/twine/assemble';
import { isPageName, isTweeName } from '../../stories/twine/reading/read-file';
import { nameOnDisk } from '../../relay/static/paths';
import { workAt } from '../opening/work';
import { footageNotes } from './footage-notes';

export interface Loaded {
  /** What was found, where a folder or an archive was looked through. */
  summary?: string;
  /** Several for a shelf. */
  stories: (Assembly & { title?: string })[];
}

async function readPath(path: string): Promise<StoryFile> {
  const unreadable = ({ code }: NodeJS.ErrnoException): never => {
    throw new StoryError(
      `${path}: ${code === 'ENOENT' ? 'There is no such file' : `It cannot be read (${code})`}.`,
    );
  };
  const facts = await stat(path).catch(unreadable);
  if (facts.isDirectory()) throw new StoryError(`${path}: It is a folder. Name it alone.`);
  refuseOversize(path, facts.size);
  const bytes = await readFile(path).catch(unreadable);
  if (isTweeName(path) || isPageName(path)) throw new StoryError(`${path}: It holds no Twine story.`);
  return readStoryFile(path, bytes);
}

function reportOn(film: TwineAssembly, paths: string[] = []): Assembly {
  const { story, faults, warnings, notes, looseEnds, isWebStory, playsOwnClips } = film;
  const strays = paths.filter((path) => !film.paths.some((part) => basename(part) === nameOnDisk(path)));
  const web = `${playsOwnClips ? 'It plays its own clips' : 'No passage has a clip'}, so the page opens as a web story, on its own engine.`;
  return {
    story,
    faults: [
      ...faults,
      ...(paths.length > 1 ? strays : []).map(
        (path) => `${path}: It is not part of ${film.paths[0]}. Name one story only.`,
      ),
    ],
    // The page's own engine runs the logic that ours would drop.
    warnings: isWebStory ? [] : warnings,
    notes: [...(isWebStory ? [web] : []), ...(playsOwnClips ? [] : [...notes, ...looseEnds])],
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

const OWN_SCRIPTS = 'A web story runs by its own scripts, which cannot be followed here.';

/** A story can be checked and drawn without its video. */
function assemblyOf(work: Work): Assembly {
  if (work.kind === 'nothing') return { faults: problemsOf(work), notes: [] };
  if (work.kind === 'netflix-film')
    return work.film.story ? work.film : { ...work.film, faults: problemsOf(work) };
  if (work.film) return reportOn(work.film);
  return {
    faults: [`It holds no Twine story. ${OWN_SCRIPTS}`],
    notes: [],
  };
}

/** Adds what can be known only by opening the footage. */
async function withFootageChecked(assembly: Assembly, work: Work): Promise<Assembly> {
  const { notes, warnings } = await footageNotes(work);
  return {
    ...assembly,
    faults: [...new Set([...unfinishedIn(work), ...assembly.faults])],
    warnings: [...(assembly.warnings ?? []), ...warnings],
    notes: [...assembly.notes, ...notes],
  };
}

/** Reads what is named to the `story` command. Whatever is wrong with it is among the faults. */
export async function load(paths: string[]): Promise<Loaded> {
  for (const path of paths.filter(
    (each) => isLink(each) || (existsSync(each) && !/\.js(on)?$/i.test(each)),
  )) {
    const { found, named } = await workAt(path);
    const own = found.items.find(({ source }) => source.path === named);
    if (
      (found.kind === 'twine-film' || found.kind === 'web-story') &&
      found.film &&
      (own || paths.length > 1)
    )
      return { stories: [await withFootageChecked(reportOn(found.film, paths), found)] };
    if (paths.length === 1 && own?.kind === 'unrelated')
      return { stories: [{ faults: [own.message], notes: [] }] };
    // Story files that are named are read as they are, without those around them.
    if (paths.length > 1 || own?.kind === 'story' || own?.kind === 'page') continue;
    if (found.kind !== 'shelf')
      return {
        summary: found.kind === 'nothing' ? undefined : describe(found),
        stories: [await withFootageChecked(assemblyOf(found), found)],
      };
    const names = titleNames(found.titles);
    const stories: Loaded['stories'] = [];
    for (const [index, { work }] of found.titles.entries()) {
      const assembly =
        work.kind === 'web-story' && !work.film ? { faults: [], notes: [OWN_SCRIPTS] } : assemblyOf(work);
      stories.push({ ...(await withFootageChecked(assembly, work)), title: names[index] });
    }
    return { summary: describe(found), stories };
  }
  return { stories: [await loadNetflix(paths)] };
}
