// The rule for a relay on which only its own computer may host.
import type { IncomingMessage } from 'node:http';
import type { RefusalReason } from '../../shared/protocol/relay-refusal';
import { parseSite } from '../../shared/transport/config';
import { isFromThisMachine } from '../static/folder';

/** An installed extension, or a page that this computer serves itself. */
const OWN_ORIGIN = /^(chrome-extension:\/\/[a-p]+|https?:\/\/(localhost|127(\.\d+){3}|\[::1\])(:\d+)?)$/;

export interface Hosting {
  /**
   * Whether a page from elsewhere, which is open in this computer's browser, may host. Asked at each attempt.
   * `origin` is a plain origin, or "null" for a file or a sandboxed frame.
   */
  allowsPage(origin: string): boolean;
}

export function whyNotHosting(request: IncomingMessage, hosting: Hosting): RefusalReason | undefined {
  if (!isFromThisMachine(request)) return 'not-this-computer';
  // Any page can open a WebSocket to localhost, but its browser always says whose page it is.
  const { origin } = request.headers;
  if (origin === undefined || OWN_ORIGIN.test(origin)) return undefined;
  return hosting.allowsPage(parseSite(origin) === origin ? origin : 'null') ? undefined : 'page-not-allowed';
}
