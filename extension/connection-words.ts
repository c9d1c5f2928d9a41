import type { SiteConfig } from '../shared/config';
import type { SiteState } from '../shared/transport/site';
import { t } from '../ui/words/host';

/** For a site that has just answered, although its transport has not. */
export const blockedRoute = ({ transport }: SiteConfig, site: string): string =>
  t(transport.type === 'relay' ? 'noWebSocket' : 'noPubNub', { site });

/** What is wrong and what to do about it, or null. */
export function connectionProblem(state: SiteState, site: string): string | null {
  if (state === 'online' || state === 'connecting') return null;
  return t(state === 'not-a-site' ? 'notASite' : state, { site });
}
