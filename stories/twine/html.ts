import { withoutEntities } from '../subtitles/entities';

/** For a regular expression: all that stands between a tag's name and its ">". */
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
