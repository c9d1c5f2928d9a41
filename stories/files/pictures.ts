import { areNamesakes, baseName } from './names';
import type { Source } from './source';

export interface PictureSources {
  files: readonly Source[];
  /** The moments file's own path, which relative addresses start from. */
  storyPath: string;
  /** Where relative addresses lead when no file has their name. */
  baseUrl?: string;
}

const FILES = 'https://files.invalid/';

function pathOf(url: URL): string {
  try {
    return decodeURIComponent(url.pathname.slice(1));
  } catch {
    return url.pathname.slice(1);
  }
}

function urlFrom(address: string, storyPath: string): URL | undefined {
  const storyUrl = FILES + storyPath.split('/').map(encodeURIComponent).join('/');
  return URL.canParse(address, storyUrl) ? new URL(address, storyUrl) : undefined;
}

/** The path that an address in a story file means. */
export function pathFrom(address: string, storyPath: string): string {
  const url = urlFrom(address.replaceAll('\\', '/'), storyPath);
  return url ? pathOf(url) : address;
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
  const url = urlFrom(address, storyPath);
  if (!url || !['http:', 'https:'].includes(url.protocol)) return undefined;

  const path = pathOf(url);
  const file =
    files.find((each) => each.path === path) ??
    files.find((each) => baseName(each.path).toLowerCase() === baseName(path).toLowerCase()) ??
    // Archived titles have their WebP art converted to PNG.
    files.find((each) => areNamesakes(each.path, path));
  if (file) return file.url() + url.hash;
  if (!url.href.startsWith(FILES)) return url.href;
  return baseUrl && new URL(address, baseUrl).href;
}
