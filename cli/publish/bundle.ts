// A film or a shelf as a host will hold it: its list, and the files that the list names.
import { basename, join, resolve } from 'node:path';
import { describe, problemsOf, titleNames, titleOfPath } from '../../stories/files/describe';
import { commonFolder, isArchiveName, kindByName } from '../../stories/files/names';
import type { Title } from '../../stories/files/recognise';
import { fromBytes, type Source } from '../../stories/files/source';
import type { Work } from '../../stories/files/work';
import { typicalLengthMs } from '../../stories/map/typical-length';
import { coverOf, openingOf } from '../../stories/published/cover';
import { LIST_NAME, listText, shelfEntry, type Card, type List } from '../../stories/published/list';
import { counted } from '../../stories/text/counted';
import { textOf } from '../../stories/twine/reading/passages';
import { ScratchFolder } from '../opening/scratch-folder';
import type { HandedOver } from '../opening/work';
import { footageNotes } from '../story/footage-notes';
import { UserError } from '../terminal/user-error';
import { browserCautions } from './browser-limits';
import { partsOf, videoOf, type Film } from './parts';
import { jpegOf } from './raster';
import { StoredNames } from './stored-names';

/** A file to be written. `at` is its path from the top of what is published. */
export interface Stored {
  at: string;
  source: Source;
}

export interface Bundle {
  list: List;
  /** The list is the last of them. */
  files: Stored[];
  /** The path of a JPEG or a PNG among the files, for a link's preview. */
  preview?: string;
  /** What the author should know, though it does not stop the publishing. */
  cautions: string[];
}

/** What the author says of a film or a shelf. It overrides what the story says of itself. */
export type About = Partial<Pick<List, 'title' | 'description' | 'author' | 'site'>>;

const PREVIEWABLE = /\.(png|jpe?g)$/i;
const WEB_STORY =
  'It is a web story, which runs on its own engine and needs no player. Upload its own files as they are, and for a ' +
  'party add the one-line tag that docs/page-host.md gives. To publish it as a film, export it from Twine as Twee.';
const PUBLISHED =
  'It is a published copy already, which can go on a host as it is. To change it, publish the folder that it was made from.';

const listFile = (list: List): Stored => ({
  at: LIST_NAME,
  source: fromBytes(Buffer.from(listText(list)), LIST_NAME),
});

function whyNot(work: Work): string | undefined {
  if (work.items.some(({ source }) => source.isListed)) return PUBLISHED;
  if (work.kind === 'web-story') return WEB_STORY;
  if (work.kind === 'nothing') return describe(work);
  const faults = problemsOf(work);
  return faults.length > 0 ? [`${counted(faults.length, 'fault')}:`, ...faults].join('\n') : undefined;
}

/** What a Twine story says of itself, in the passages that story formats keep for that. */
function aboutIn(film: Film): About {
  const paths = film.kind === 'twine-film' ? film.film.paths : [];
  const passages = film.items.flatMap((item) =>
    item.kind === 'twine' && paths.includes(item.source.path) ? (item.stories[0]?.passages ?? []) : [],
  );
  const [description, author] = ['StorySubtitle', 'StoryAuthor'].map(
    (name) => textOf(passages, name)?.replace(/\s+/g, ' ') || undefined,
  );
  return { description, author };
}

async function picturesOf(
  film: Film,
  { root, elsewhere, named }: HandedOver,
): Promise<{ picture?: Source; preview?: Source }> {
  const opening = openingOf(film);
  const video = film.kind === 'netflix-film' ? videoOf(film, named) : undefined;
  const source = coverOf(film) ?? video ?? opening.source;
  if (!source || PREVIEWABLE.test(source.path)) return { picture: source, preview: source };
  const isPicture = kindByName(source.path) === 'picture';
  const file = source.unpack
    ? await new ScratchFolder().unpack(source)
    : (elsewhere.get(source.path) ?? join(root, source.path));
  const preview = await jpegOf(file, isPicture ? undefined : opening.stretch);
  return { picture: isPicture ? source : preview, preview };
}

async function cautionsOn(film: Film, parts: Source[]): Promise<string[]> {
  const { warnings = [], notes } = film.film;
  const footage = await footageNotes(film);
  const unplayable = await browserCautions(film, parts);
  return [
    ...[...warnings, ...footage.warnings, ...unplayable].map((text) => `Warning: ${text}`),
    ...[...notes, ...footage.notes].map((text) => `Note: ${text}`),
  ];
}

async function filmOf({ path, work }: Title, handedOver: HandedOver, about: About): Promise<Bundle> {
  const cause = whyNot(work);
  if (cause || work.kind === 'web-story' || work.kind === 'nothing')
    throw new UserError(`${path} cannot be published. ${cause}`);
  const parts = await partsOf(work, handedOver.named);
  const { picture, preview } = await picturesOf(work, handedOver);

  const names = new StoredNames();
  const sources = new Set([...parts, picture, preview].filter((source) => source !== undefined));
  const places = new Map([...sources].map((source) => [source, `film/${names.forFile(source.path)}`]));
  // The folders above the film, and its archive's name, are the author's own business.
  const top = commonFolder(parts.map((part) => part.path));
  const list: List = {
    version: 1,
    kind: 'film',
    title: work.film.story?.title || titleOfPath(basename(path)),
    picture: picture && places.get(picture),
    lengthMs: await typicalLengthMs(work),
    ...aboutIn(work),
    ...about,
    files: parts.map((part) => ({
      path: part.path.slice(top.length),
      size: part.size,
      at: places.get(part),
    })),
  };
  return {
    list,
    files: [...[...places].map(([source, at]) => ({ at, source })), listFile(list)],
    preview: preview && places.get(preview),
    cautions: await cautionsOn(work, parts),
  };
}

/** Puts each film in a folder of its own. The shelf's picture is its first film's. */
function shelfOf(about: About & Pick<Card, 'title'>, films: Bundle[]): Bundle {
  const names = new StoredNames();
  const placed = films.map((film) => {
    const folder = `titles/${names.forFolder(film.list.title)}/`;
    return {
      card: shelfEntry(folder, film.list),
      files: film.files.map(({ at, source }) => ({ at: folder + at, source })),
      preview: film.preview && folder + film.preview,
      cautions: film.cautions.map((text) => `${film.list.title}: ${text}`),
    };
  });
  const titles = placed.map(({ card }) => card);
  const picture = titles.find((card) => card.picture)?.picture;
  const list: List = { version: 1, kind: 'shelf', ...about, picture, titles };
  return {
    list,
    files: [...placed.flatMap(({ files }) => files), listFile(list)],
    preview: placed.find(({ preview }) => preview)?.preview,
    cautions: placed.flatMap(({ cautions }) => cautions),
  };
}

/** The film or the folder of titles at a path. If any of it would not play, that is thrown as a `UserError`. */
export async function bundleOf(handedOver: HandedOver, about: About): Promise<Bundle> {
  const { found, root, named } = handedOver;
  const name = named && isArchiveName(named) ? named : basename(resolve(root));
  if (found.kind !== 'shelf') return filmOf({ path: name, work: found }, handedOver, about);
  const names = titleNames(found.titles);
  const films: Bundle[] = [];
  for (const [index, title] of found.titles.entries())
    films.push(await filmOf(title, handedOver, { title: names[index] ?? title.path }));
  const shelf = shelfOf({ title: titleOfPath(name), ...about }, films);
  const passedOver = found.leftovers.map((each) => `Note: ${each.name} is left out. ${each.cause}`);
  return { ...shelf, cautions: [...shelf.cautions, ...passedOver] };
}
