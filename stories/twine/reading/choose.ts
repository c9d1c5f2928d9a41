/** A folder may hold one story in several files, the same story twice, or several stories. */
import { best } from '../../files/best';
import { nearness, stemOf } from '../../files/names';
import { clipCounter, type MediaFile } from '../footage/footage';
import type { TwineFile } from './passages';
import { readScript } from '../read-script';

/** Only this many of the likeliest heads are tried with the other files, since each try reads them all. */
const MOST_HEADS_TRIED = 16;

const namesIn = ({ passages }: TwineFile): string[] => passages.map(({ name }) => name);
const has = ({ passages }: TwineFile, wanted: string): boolean =>
  passages.some(({ name }) => name === wanted);

const linksToStart = ({ passages, format }: TwineFile): boolean =>
  passages.some(
    ({ text }) =>
      text.includes('Start') && readScript(text, format).ways.some(({ target }) => target.trim() === 'Start'),
  );

/** The Twee files that can start a story. The others may be parts of it. */
function headsAmong(twee: TwineFile[]): TwineFile[] {
  const lackingStart = twee.filter((file) => has(file, 'StoryData') && !has(file, 'Start'));
  const isStartWanted =
    lackingStart.some((file) => !has(file, file.start ?? 'Start')) ||
    (lackingStart.length > 0 &&
      twee.length > 1 &&
      twee.some((file) => !has(file, 'Start') && linksToStart(file)));
  return twee.filter((file) => has(file, 'StoryData') || (has(file, 'Start') && !isStartWanted));
}

/** A file that mostly repeats the head's passages is a copy of it, and not a part. */
function withParts(head: TwineFile, parts: TwineFile[]): TwineFile[] {
  const own = new Set(namesIn(head));
  const isCopy = ({ passages }: TwineFile): boolean =>
    passages.filter(({ name }) => own.has(name)).length > passages.length / 2;
  return [head, ...parts.filter((part) => part !== head && !isCopy(part))];
}

/** A browser saves a second export as "Story (1).twee". */
const copyNumber = (path: string): number => Number(/\((\d+)\)$/.exec(stemOf(path))?.[1] ?? 0);

/** Returns the files of the story to play, with its head first. `named` is the path that the viewer gave. */
export function chooseStory(
  files: readonly TwineFile[],
  media: readonly MediaFile[],
  named?: string,
): TwineFile[] {
  if (files.length < 2) return [...files];
  const countClips = clipCounter(media);
  function meritsOf(parts: TwineFile[]): (number | boolean)[] {
    const { path = '', isPublished = false } = parts[0] ?? {};
    const names = parts.flatMap(namesIn);
    return [
      path === named,
      parts.some((part) => part.path === named),
      countClips(names),
      names.length > 0,
      nearness(path, ''),
      !isPublished,
      copyNumber(path),
    ];
  }

  const twee = files.filter(({ isPublished }) => !isPublished);
  const heads = new Set(headsAmong(twee));
  const parts = twee.filter((file) => !heads.has(file));
  const all = heads.size > 0 ? [...heads] : twee;
  const untried = new Map(all.map((head) => [head, all.length > MOST_HEADS_TRIED ? meritsOf([head]) : []]));
  const stories: TwineFile[][] = [];
  for (
    let head;
    stories.length < MOST_HEADS_TRIED && (head = best([...untried], ([, merits]) => merits)?.[0]);
  ) {
    untried.delete(head);
    stories.push(withParts(head, parts));
  }
  const pages = files.filter(({ isPublished }) => isPublished).map((file) => [file]);
  return best([...stories, ...pages], meritsOf) ?? [];
}
