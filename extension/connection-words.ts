import type { SiteConfig } from '../shared/config';
import type { SiteState } from '../shared/transport/site';

/** For a site that has just answered, although its transport has not. */
export function blockedRoute({ transport }: SiteConfig, site: string): string {
  return transport.type === 'relay'
    ? `${site} answers, but no WebSocket gets through to it, and the host needs one. If a proxy is in the way, let it pass WebSockets on /relay.`
    : `${site} answers, but PubNub does not. Check this computer’s internet connection.`;
}

/** What is wrong and what to do about it, or null. */
export function connectionProblem(state: SiteState, site: string): string | null {
  switch (state) {
    case 'online':
    case 'connecting':
      return null;
    case 'offline':
      return `The connection to ${site} is down. Trying again. If you stopped Show of Hands, start it again.`;
    case 'unreachable':
      return `Nothing answers at ${site}. Start Show of Hands, or change the site address in the options.`;
    case 'not-a-site':
      return `${site} answers, but is not a Show of Hands site. Check the site address in the options.`;
    case 'limited':
      return `PubNub is turning away the messages of ${site}: its keys are over their quota or rate. Check the plan in PubNub’s admin portal.`;
    case 'refused':
      return `PubNub refused the keys of ${site}. Check PUBNUB_PUBLISH_KEY and PUBNUB_SUBSCRIBE_KEY there.`;
  }
}
