// Why a link could not be opened.
import { parseUrl } from '../../shared/url';
import { MAX_ENTRIES, MAX_UNPACKED_GB } from '../archive/limits';
import { t } from '../words';
import type { Words } from '../words/en';

const LONGEST_ADDRESS_SHOWN = 100;

export type Cause = keyof Words & `link${string}`;

/** Its message says what happened, and what to do. */
export class LinkError extends Error {
  constructor(
    message: string,
    readonly why?: Cause,
  ) {
    super(message);
  }
}

/** The message leaves out the address's query, which may hold a secret and is shown on a shared screen. */
export function failure(why: Cause, address = '', detail: string | number = ''): LinkError {
  const { host = '', pathname = '' } = parseUrl(address) ?? {};
  const shown = (host + pathname).slice(0, LONGEST_ADDRESS_SHOWN);
  const values = { host, address: shown, detail, count: MAX_ENTRIES, gigabytes: MAX_UNPACKED_GB };
  return new LinkError(t(why, values), why);
}
