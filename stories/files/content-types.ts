// A server sends a type with each file. A blob needs the same: without one, Safari plays no video, and no browser runs
// a module script or shows an SVG.
import { extensionOf } from './names';

const EXTENSIONS = {
  'text/html': 'html htm',
  'text/css': 'css',
  // Chrome adds ".download" to the scripts of a page that it saves.
  'text/javascript': 'js mjs cjs download',
  'text/vtt': 'vtt',
  'application/json': 'json',
  'application/wasm': 'wasm',
  'application/xml': 'xml',
  'image/svg+xml': 'svg',
  'image/png': 'png',
  'image/jpeg': 'jpg jpeg jfif',
  'image/gif': 'gif',
  'image/webp': 'webp',
  'image/avif': 'avif',
  'video/mp4': 'mp4 m4v',
  'video/quicktime': 'mov',
  'video/webm': 'webm',
  'video/x-matroska': 'mkv',
  'video/ogg': 'ogv',
  'audio/mpeg': 'mp3',
  'audio/mp4': 'm4a',
  'audio/aac': 'aac',
  'audio/ogg': 'ogg oga opus',
  'audio/wav': 'wav',
  'audio/flac': 'flac',
};

const TYPES = new Map(
  Object.entries(EXTENSIONS).flatMap(([type, list]) => list.split(' ').map((each) => [each, type] as const)),
);

/** Empty for a kind of file whose type no browser needs. */
export const contentTypeOf = (path: string): string => TYPES.get(extensionOf(path)) ?? '';
