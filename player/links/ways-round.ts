import type { Cause } from '../../stories/links/failure';
import { LIST_NAME } from '../../stories/published/list';

/** The browser can still go where a page may not fetch. */
const BROWSER_CAN: (Cause | undefined)[] = [
  'linkRefused',
  'linkMixed',
  'linkLogin',
  'linkNewer',
  'linkNotAFilm',
  'linkNoRoom',
  'linkTooLarge',
];
const COMMAND_CAN: (Cause | undefined)[] = ['linkRefused', 'linkMixed', 'linkNoRoom'];
/** Any other sign might mean something to a shell. */
const PLAIN_ADDRESS = /^[\w:/.~%+-]+$/;

/** Other ways to a link that failed: the page or download to go to, and a command that opens it. */
export function waysRound(address: string, why?: Cause): { page: URL; command?: string } | undefined {
  if (!BROWSER_CAN.includes(why)) return undefined;
  const url = new URL(address);
  const page = url.pathname.endsWith(`/${LIST_NAME}`) ? new URL('.', url) : url;
  const hasCommand = COMMAND_CAN.includes(why) && PLAIN_ADDRESS.test(url.href);
  return { page, command: hasCommand ? `npm start -- ${url.href}` : undefined };
}
