/** A folder may hold one story in several files, the same story twice, or several stories. */
import { best } from '../files/best';
import { nearness, stemOf } from '../files/names';
import { filesByName, type MediaFile } from './footage';
import { textOf, type TwineFile } from './passages';
import { readScript } from './script';

const has = (file: TwineFile, name: string): boolean => textOf(file.passages, name) !== undefined;

const linksToStart = ({ passages, format }: TwineFile): boolean =>
  passages.some(
    ({ text }) =>
      text.includes('Start') && readScript(text, format).ways.some(({ target }) => target.trim() === 'Start'),
  );

/** Groups files into stories. A Twee story is a file that can start one (its head), and then the files that cannot. */
function storiesAmong(files: readonly TwineFile[]): TwineFile[][] {
  const twee = files.filter(({ isPublished }) => !isPublished);
  const isStartLinked = (): boolean => twee.some((file) => !has(file, 'Start') && linksToStart(file));
  const lacksStart = (file: TwineFile): boolean =>
    has(file, 'StoryData') && !has(file, 'Start') && (!has(file, file.start ?? 'Start') || isStartLinked());
  const isStartWanted = twee.some(lacksStart);
  const heads = twee.filter((file) => has(file, 'StoryData') || (has(file, 'Start') && !isStartWanted));
  const isCopy = ({ passages }: TwineFile, head: TwineFile): boolean =>
    passages.filter(({ name }) => has(head, name)).length > passages.length / 2;
  const withParts = (head: TwineFile): TwineFile[] => [
    head,
    ...twee.filter((part) => part !== head && !heads.includes(part) && !isCopy(part, head)),
  ];
  return [
    ...(heads.length > 0 ? heads : twee).map(withParts),
    ...files.filter(({ isPublished }) => isPublished).map((file) => [file]),
  ];
}

/** A browser saves a second export as "Story (1).twee". */
const copyNumber = (path: string): number => Number(/\((\d+)\)$/.exec(stemOf(path))?.[1] ?? 0);

/** Returns the files of the story to play, with its head first. `named` is the path that the viewer gave. */
export function chooseStory(
  files: readonly TwineFile[],
  media: readonly MediaFile[],
  named?: string,
): TwineFile[] {
  const stories = storiesAmong(files);
  if (stories.length < 2) return stories[0] ?? [];
  const chosen = best(stories, (parts) => {
    const { path = '', isPublished = false } = parts[0] ?? {};
    const names = parts.flatMap(({ passages }) => passages.map(({ name }) => name));
    return [
      path === named,
      parts.some((part) => part.path === named),
      filesByName(names, media, 'video', path).size,
      names.length > 0,
      nearness(path, ''),
      !isPublished,
      copyNumber(path),
    ];
  });
  return chosen ?? [];
}
