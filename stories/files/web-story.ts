// A web story is a page that runs by its own scripts.
import { isPageName } from '../twine/read-file';
import { baseName } from './names';

const STORY_MARKUP =
  /<tw-storydata|id="store-?area"|<visual-novel|class="reveal"|\bink(\.min)?\.js|choicescript|h5p/i;
const WEB_FILE =
  /\.(x?html?|[cm]?js|json|css|txt|xml|md|ink|twee|ks|tjs|yarn|ya?ml|z[3-8]|ulx|[gz]?blorb|wasm|webmanifest|png|jpe?g|gif|webp|avif|svg|ico|bmp|mp[34]|m4[av]|aac|og[agv]|opus|wav|flac|webm|mov|vtt|srt|woff2?|[ot]tf|eot)$/i;

/** A story may lie among the host's other downloads, so it is given only what pages are made of. */
export const isWebFile = (path: string): boolean => WEB_FILE.test(path);

/** Among the files at the top of a folder: its index page, or else its only one. */
export function mainPage(paths: string[]): string | undefined {
  const pages = paths.filter(isPageName);
  return (
    pages.find((path) => /^index\./i.test(baseName(path))) ?? (pages.length === 1 ? pages[0] : undefined)
  );
}

/** A page in a known story format; one that has scripts or a video; or one that only has text and links. */
export type PageNature = 'story' | 'scripted' | 'plain';

export const natureOf = (html: string): PageNature =>
  STORY_MARKUP.test(html) ? 'story' : /<(script|video)[\s>]/i.test(html) ? 'scripted' : 'plain';
