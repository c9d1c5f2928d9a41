/** What a file's path says about it. Paths have forward slashes. */

export type MediaKind = 'video' | 'picture' | 'subtitles';

/** Ends the name of a copy that ffmpeg has made playable. */
export const MENDED = '-mended';

const KINDS: [MediaKind, RegExp][] = [
  ['video', /^(mp4|m4v|mkv|webm|mov|ogv|avi|wmv|mpe?g|m2ts|mts|vob|flv|divx|3gp|mxf|asf|rmvb)$/],
  ['picture', /^(png|jpe?g|jfif|webp|avif|gif|svg|bmp|hei[cf])$/],
  ['subtitles', /^(srt|vtt|ass|ssa)$/],
];

export const baseName = (path: string): string => path.slice(path.lastIndexOf('/') + 1);
export const stemOf = (path: string): string => baseName(path).replace(/\.[^.]*$/, '');
export const extensionOf = (path: string): string => /\.([^./]+)$/.exec(path)?.[1]?.toLowerCase() ?? '';

export const kindByName = (path: string): MediaKind | undefined =>
  KINDS.find(([, pattern]) => pattern.test(extensionOf(path)))?.[0];

/** These are in a video's container, and hold no video. */
export const isSoundName = (path: string): boolean => /^(m4a|mka)$/.test(extensionOf(path));

/** Hidden and tool folders hold thousands of files and never a film. */
export const isClutter = (name: string): boolean => /^(\.|node_modules$|__MACOSX$)/.test(name);

/** Higher for a path that shares more folders with the other, and then for one that lies less deep. */
export function nearness(path: string, otherPath: string): number {
  const [own = [], others = []] = [path, otherPath].map((each) => each.split('/').slice(0, -1));
  const parting = own.findIndex((folder, at) => folder !== others[at]);
  return (parting < 0 ? own.length : parting) - own.length / 1000;
}
