/** A passage's `<video>`, `<audio>` and `<img>`. What stands inside a tag is for browsers that cannot play it, and is left out. */
import { ATTRIBUTES, attributesIn } from './html';
import { readJumps } from './jumps';
import type { Rule, Scan } from './pieces';

const SOURCE = new RegExp(String.raw`<source(?=\s)(${ATTRIBUTES})>`, 'gi');
/** The `<source>` tags that directly follow a tag which is never closed. */
const SOURCES_ONLY = new RegExp(String.raw`(?:\s*${SOURCE.source})*`, 'iy');

function readTag(scan: Scan, tag: string, text: string): void {
  const attributes = attributesIn(text);
  const inside = scan.takeUpTo(`</${tag}>`) ?? scan.take(SOURCES_ONLY)?.[0] ?? '';
  const sources = [attributes, ...[...inside.matchAll(SOURCE)].map(([, own = '']) => attributesIn(own))];
  const addresses = sources.flatMap((each) => each.get('src')?.trim() || []);
  const media = { addresses, loops: attributes.has('loop') };
  if (tag.toLowerCase() === 'video') scan.videos.push(media);
  else scan.music ??= media;
  readJumps(scan, attributes.get('onended') ?? '', true);
}

export const PICTURE_RULE: Rule = [
  new RegExp(String.raw`<img(?=\s)(${ATTRIBUTES})>`, 'iy'),
  (scan, [, text = '']) => scan.show(attributesIn(text).get('src')),
];

export const MEDIA_RULE: Rule = [
  new RegExp(String.raw`<(video|audio)(?=[\s/>])(${ATTRIBUTES})>`, 'iy'),
  (scan, [, tag = '', text = '']) => readTag(scan, tag, text),
];
