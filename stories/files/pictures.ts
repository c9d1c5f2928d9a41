import { FileIndex, resolveAddress } from '../../shared/text/file-names';
import { baseName, stemOf } from './names';
import type { Source } from './source';

export interface PictureSources {
  files: readonly Source[];
  /** The moments file's own path, which relative addresses start from. */
  storyPath: string;
  /** Where relative addresses lead when no file has their name. */
  baseUrl?: string;
}

/** The path that an address in a story file means. */
export const pathFrom = (address: string, storyPath: string): string =>
  resolveAddress(address, storyPath)?.path ?? address;

/** Ways to compare a picture's path, the strictest first. Archived titles have their WebP art converted to PNG. */
const PARTS = [(path: string) => path, baseName, stemOf];

const indexes = new WeakMap<readonly Source[], FileIndex<Source>[]>();

function fileAt(path: string, files: readonly Source[]): Source | undefined {
  const byPart =
    indexes.get(files) ??
    PARTS.map((part) => new FileIndex(files.toReversed().map((file) => [part(file.path), file])));
  indexes.set(files, byPart);
  return PARTS.map((part, at) => byPart[at]?.get(part(path))).find(Boolean);
}

/**
 * An address fit for an <img>, or nothing. A file the viewer gave wins over the network, even if
 * only its name matches: loose files have no folders, and a picture's own host may be gone.
 */
export function pictureUrl(
  address: string,
  { files, storyPath, baseUrl }: PictureSources,
): string | undefined {
  if (/^data:image\//i.test(address)) return address;
  const target = resolveAddress(address, storyPath);
  if (!target || !['http:', 'https:'].includes(target.url.protocol)) return undefined;
  const file = fileAt(target.path, files);
  if (file) return file.url() + target.url.hash;
  return target.isLocal ? baseUrl && new URL(address, baseUrl).href : target.url.href;
}
