// What `story publish` was asked to do.
import { parseArgs } from 'node:util';
import { parseSite } from '../../shared/transport/config';
import { parseUrl } from '../../shared/url';
import { mendQuotes, recoverOptions } from '../settings/arguments';
import { UsageError } from '../terminal/user-error';
import type { About } from './bundle';

export const USAGE = `Usage: story publish PATH --out DIR

Writes a film and its player, to be put on any static host. PATH is a film's folder or archive, or a folder of titles.

  --out DIR           The folder to write. A name that ends in .zip writes a ZIP, as itch.io takes
  --site URL          The Show of Hands site that "Host a party" uses
  --url URL           The address that the page will have, which a link's preview needs for its picture
  --title TEXT        In place of the story's own title
  --description TEXT  In place of its passage StorySubtitle
  --author TEXT       In place of its passage StoryAuthor`;

const TEXT = { type: 'string' } as const;
const FLAGS = { out: TEXT, site: TEXT, url: TEXT, title: TEXT, description: TEXT, author: TEXT };

export interface Request {
  path: string;
  out: string;
  /** The page's folder on its host, ending in a slash. */
  address?: string;
  about: About;
}

function siteIn(typed: string): string {
  const site = parseSite(typed);
  if (site) return site;
  throw new UsageError(`--site must be an address such as https://party.example.org, not "${typed}".`);
}

function addressOfPage(typed: string): string {
  const url = parseUrl(typed);
  if (!url || !/^https?:$/.test(url.protocol))
    throw new UsageError(`--url must be an address such as https://example.org/my-film/, not "${typed}".`);
  return url.origin + url.pathname.replace(/\/*(index\.html)?$/, '/');
}

function parsed(args: string[]): {
  values: Partial<Record<keyof typeof FLAGS, string>>;
  positionals: string[];
} {
  try {
    return parseArgs({ args, options: FLAGS, allowPositionals: true });
  } catch (error) {
    // Node goes on to explain its own syntax.
    throw new UsageError(`${(error as Error).message.split(/\.\s/)[0]}.`);
  }
}

export function readRequest(args: string[]): Request {
  const { values, positionals } = parsed(
    recoverOptions(mendQuotes(args), FLAGS, process.env, 'run story -- publish PATH'),
  );
  const { out, site, url, ...texts } = values;
  const [path, another] = positionals;
  if (path === undefined || another !== undefined) throw new UsageError("Name one film's folder or archive.");
  if (!out) throw new UsageError('Name the folder or the ZIP to write, with --out.');
  const about: About = Object.fromEntries(Object.entries(texts).filter(([, text]) => text.trim()));
  if (site !== undefined) about.site = siteIn(site);
  return { path, out, about, address: url === undefined ? undefined : addressOfPage(url) };
}
