// Gets what the command was given ready for the relay or the story's server.
import { join } from 'node:path';
import { contentTypeOf } from '../../stories/files/content-types';
import { describe } from '../../stories/files/describe';
import { itemsOf } from '../../stories/files/identify';
import { isWebFile } from '../../stories/files/web-story';
import { isLink } from '../../stories/links/web';
import type { AddedFile } from '../../relay/static/folder';
import { ScratchFolder } from './scratch-folder';
import { UserError } from '../terminal/user-error';
import { type HandedOver, workAt } from './work';

export interface Opened {
  folder?: string;
  addedFiles?: AddedFile[];
  /** `home` is set for an unpacked page: its path inside its archive, which unlike `page` is the same each time. */
  webStory?: { page: string; home?: string };
}

const isArchive = ({ named, found }: HandedOver): boolean =>
  named !== undefined && !found.items.some(({ source }) => source.path === named);

/** Says what was found. A film that lacks a part is opened all the same, since the lobby can take more files. */
export async function lookAt(path: string): Promise<HandedOver> {
  const handedOver = await workAt(path);
  const { found } = handedOver;
  const isRefused = found.items.length > 0 && itemsOf(found.items, 'refused').length === found.items.length;
  if (found.kind === 'nothing' && (isRefused || isArchive(handedOver))) throw new UserError(describe(found));
  console.log(describe(found));
  return handedOver;
}

export async function openForParty(handedOver: HandedOver): Promise<Opened> {
  const { path, root, found, elsewhere } = handedOver;
  const sources = found.items.map(({ source }) => source);
  const packed = sources.filter(({ unpack }) => unpack);
  const scratch = new ScratchFolder();
  // A web story from a link goes to the player's sandboxed frame, as a dropped one does.
  if (found.kind === 'web-story' && !isLink(path)) {
    const home = join(root, found.page.path);
    if (!found.page.unpack) return { webStory: { page: home } };
    await scratch.unpackAll(packed.filter((source) => isWebFile(source.path)));
    return { webStory: { page: await scratch.unpack(found.page), home } };
  }
  // A shelf's titles are unpacked as they are chosen.
  if (found.kind !== 'shelf') await scratch.unpackAll(packed);
  const isAlone = isArchive(handedOver);
  const works = found.kind === 'shelf' ? found.titles.map(({ work }) => work) : [found];
  const incomplete = new Set(
    works.flatMap(({ items }) => items.filter((item) => item.isIncomplete).map(({ source }) => source)),
  );
  const addedFiles = sources
    .filter((source) => isAlone || source.unpack || elsewhere.has(source.path))
    .map((source) => ({
      ...source,
      isIncomplete: incomplete.has(source),
      pieces: source.isRemote ? { ...source, type: contentTypeOf(source.path) } : undefined,
      locate: async () =>
        source.unpack ? scratch.unpack(source) : (elsewhere.get(source.path) ?? join(root, source.path)),
    }));
  return { folder: isAlone ? undefined : path, addedFiles };
}
