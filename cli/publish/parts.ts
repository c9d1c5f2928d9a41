// The files that a film plays from. Nothing else in its folder is published.
import { choicesOf } from '../../stories/engine/story';
import { best } from '../../stories/files/best';
import { itemsOf } from '../../stories/files/identify';
import { folderOf, isCopyOf, isOutdated, originalStem } from '../../stories/files/names';
import { pictureUrl } from '../../stories/files/pictures';
import { fromBytes, type Source } from '../../stories/files/source';
import { candidates, type StoryItem } from '../../stories/files/story-files';
import type { Work } from '../../stories/files/work';
import { isCompanion } from '../../stories/shelf/companions';
import { decodeText } from '../../stories/text/decode';
import { usedFiles } from '../../stories/twine/footage/used-files';
import type { Passage } from '../../stories/twine/reading/passages';
import { readTwee } from '../../stories/twine/reading/read-twee';
import { UserError } from '../terminal/user-error';

export type Film = Extract<Work, { kind: 'twine-film' | 'netflix-film' }>;

/** The tags that Twine's tools give to an author's own notes. */
const PRIVATE_TAG = /^(annotation|Twine\.private)$/i;
const isPrivate = ({ tags }: Passage): boolean => tags.some((tag) => PRIVATE_TAG.test(tag));

/** The video of a film in Netflix's format: the one that was named, or else the largest, or its mended copy. */
export function videoOf({ items }: Film, named?: string): Source | undefined {
  const videos = itemsOf(items, 'video').map(({ source }) => source);
  const main = best(videos, ({ path, size }) => [path === named, size]);
  return (main && videos.find((each) => isCopyOf(each.path, main.path) && !isOutdated(each, videos))) ?? main;
}

function optionPictures({ items }: Film, rules: StoryItem[]): Source[] {
  const pictures = itemsOf(items, 'picture').map(({ source }) => source);
  // With its index for an address, a file can be told from what the player would show.
  const files = pictures.map((picture, index) => ({ ...picture, url: () => String(index) }));
  return rules.flatMap(({ file, source }) =>
    (file.rules ? choicesOf(file.rules) : [])
      .flatMap(({ options }) => options)
      .flatMap(({ base, overrides }) => [base, ...overrides.map(({ option }) => option)])
      .map(({ picture }) => picture && pictureUrl(picture, { files, storyPath: source.path }))
      .flatMap((address = '') => pictures[parseInt(address)] ?? []),
  );
}

function netflixParts(film: Film, named?: string): Source[] {
  const { items } = film;
  const video = videoOf(film, named);
  if (!video) return [];
  // There may be a moments file for each language.
  const [maps = [], rules = []] = (['map', 'rules'] as const).map((half) =>
    candidates([itemsOf(items, 'story')], half, video.path),
  );
  const ownerOf = ({ path }: Source): string => folderOf(path) + originalStem(path);
  const otherVideos = itemsOf(items, 'video').map(({ source }) => ownerOf(source));
  const subtitles = itemsOf(items, 'subtitles').filter(
    (item) => isCompanion(item, ownerOf(video)) || !otherVideos.some((owner) => isCompanion(item, owner)),
  );
  const texts = [...maps, ...rules, ...subtitles].map(({ source }) => source);
  return [...new Set([video, ...texts, ...optionPictures(film, rules)])];
}

async function withoutPrivatePassages(twee: Source): Promise<Source> {
  const blocks = decodeText(await twee.read(0, twee.size)).text.split(/^(?=\ufeff?::)/m);
  const kept = blocks.filter((block) => !readTwee(block).passages.some(isPrivate));
  return kept.length === blocks.length ? twee : fromBytes(Buffer.from(kept.join('')), twee.path);
}

/** Twine's tags are in small letters, so "Annotation" still plays as a scene. Leaving that out could break the film. */
function refusePrivateScenes({ film, items }: Extract<Film, { kind: 'twine-film' }>): void {
  const passages = itemsOf(items, 'twine')
    .filter(({ source }) => film.paths.includes(source.path))
    .flatMap(({ stories: [story] }) => (story && !story.isPublished ? story.passages : []));
  const names = new Set(passages.filter(isPrivate).map(({ name }) => name));
  const targets = [...film.scenes.values()].flatMap(({ name, leadsTo }) => (names.has(name) ? [] : leadsTo));
  const needed = [film.story.initialSegment, ...targets].find((name) => names.has(name));
  if (needed !== undefined)
    throw new UserError(
      `Passage "${needed}" is tagged as a private note, and the film leads to it. Remove the tag, or the way there.`,
    );
}

/** `named` is the path of the one file that the command was given. */
export async function partsOf(film: Film, named?: string): Promise<Source[]> {
  if (film.kind === 'netflix-film') return netflixParts(film, named);
  refusePrivateScenes(film);
  const sources = film.items.map(({ source }) => source);
  const used = new Set(usedFiles(film.film, sources));
  return Promise.all(
    film.items
      .filter(({ source }) => used.has(source.path))
      .map((item) =>
        item.kind === 'twine' && !item.stories[0]?.isPublished
          ? withoutPrivatePassages(item.source)
          : item.source,
      ),
  );
}
