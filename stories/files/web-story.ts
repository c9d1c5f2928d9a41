// A web story is a page that runs by its own scripts.
import { decodeText, type Decoded } from '../text/decode';
import { isPageName } from '../twine/reading/read-file';
import { baseName } from './names';

const STORY_MARKUP =
  /<tw-storydata|id="store-?area"|<visual-novel|class="reveal"|\bink(\.min)?\.js|choicescript|h5p/i;
const WEB_FILE =
  /\.(x?html?|[cm]?js|js\.download|json|css|txt|xml|md|ink|twee|ks|tjs|yarn|ya?ml|z[3-8]|ulx|[gz]?blorb|wasm|webmanifest|png|jpe?g|gif|webp|avif|svg|ico|bmp|mp[34]|m4[av]|aac|og[agv]|opus|wav|flac|webm|mov|vtt|srt|woff2?|[ot]tf|eot)$/i;

/** A story may lie among the host's other downloads, so it is given only what pages are made of. */
export const isWebFile = (path: string): boolean => WEB_FILE.test(path);

export const isIndexPage = (path: string): boolean => isPageName(path) && /^index\./i.test(baseName(path));

/** Among the files at the top of a folder: its index page, or else its only one. */
export function mainPage(paths: string[]): string | undefined {
  const pages = paths.filter(isPageName);
  return pages.find((path) => isIndexPage(path)) ?? (pages.length === 1 ? pages[0] : undefined);
}

/** A page in a known story format; one that has scripts or a video; or one that only has text and links. */
export type PageNature = 'story' | 'scripted' | 'plain';

export const natureOf = (html: string): PageNature =>
  STORY_MARKUP.test(html) ? 'story' : /<(script|video)[\s>]/i.test(html) ? 'scripted' : 'plain';

export const showsVideo = (text: string): boolean => /<video[\s>]|\.(mp4|m4v|webm|mov|ogv)\b/i.test(text);

/** Decodes a page as Unicode if it is that, or else in the code page that it declares, or else in a guessed one. */
export function decodePage(bytes: Uint8Array): Decoded {
  const head = new TextDecoder('windows-1252').decode(bytes.subarray(0, 1024));
  // A page that says UTF-8 and is not has been saved again by another editor.
  return decodeText(bytes, /<meta\b[^<>]*charset\s*=\s*["']?(?!utf)([\w-]+)/i.exec(head)?.[1]);
}

/**
 * Whether a page stops in the middle: it is empty, ends in zeros, or ends inside a tag, a comment, a script or a style.
 * A missing `</html>` proves nothing, because HTML lets authors leave it out.
 */
export function isCutPage(html: string): boolean {
  const opening = /<!--|<(script|style|tw-storydata)(?=[\s>])|<\/?[a-z]/gi;
  for (let match; (match = opening.exec(html));) {
    const [found, name] = match;
    const closing = name ? new RegExp(`</${name}`, 'gi') : found === '<!--' ? /--!?>/g : />/g;
    closing.lastIndex = match.index + 2;
    const end = closing.exec(html);
    if (!end) return true;
    opening.lastIndex = end.index;
  }
  return html === '' || html.endsWith('\0\0\0\0');
}
