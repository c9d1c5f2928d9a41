/** A passage's `<video>` and `<audio>`. What stands inside one is for browsers that cannot play it, and is left out. */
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
  if (tag.toLowerCase() === 'video') scan.videos.push(addresses);
  else scan.music ??= { addresses, loops: attributes.has('loop') };
  readJumps(scan, attributes.get('onended') ?? '', true);
}

export const MEDIA_RULE: Rule = [
  new RegExp(String.raw`<(video|audio)(?=[\s/>])(${ATTRIBUTES})>`, 'iy'),
  (scan, [, tag = '', text = '']) => readTag(scan, tag, text),
];
