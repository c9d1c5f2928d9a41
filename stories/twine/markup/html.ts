import { withoutEntities } from '../../subtitles/entities';

/** Pattern source for a tag's attributes. Passages are not HTML, so their tags are matched among the macros. */
export const ATTRIBUTES = String.raw`(?:"[^"]*"|'[^']*'|[^<>"'])*`;

export function attributesIn(text: string): Map<string, string> {
  const found = text.matchAll(/([\w-]+)(?:\s*=\s*(?:"([^"]*)"|'([^']*)'|([^\s"']+)))?/g);
  return new Map(
    [...found].map(([, name = '', double, single, bare]) => [
      name.toLowerCase(),
      withoutEntities(double ?? single ?? bare ?? ''),
    ]),
  );
}
