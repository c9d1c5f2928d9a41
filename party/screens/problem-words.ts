// What the host is told when something stands in the party's way.
import { CHAT_MODES, type ChatModes } from '../../shared/audience/chat-modes';
import type { SiteConfig } from '../../shared/transport/config';
import { MAX_OPTIONS } from '../../shared/limits';
import type { Refusal } from '../../shared/room/refusal';
import type { Room } from '../../shared/room/room';
import type { SiteState } from '../../shared/transport/site';
import { whyHostIsNeeded } from '../../ui/words/needs-host';
import { t } from '../../ui/words/host';
import type { Words } from '../../ui/words/host/en';
import { screenWords } from '../../ui/words/screen';

/** The message for a site that answers plain requests while its relay, or PubNub, cannot be reached. */
export const blockedRoute = ({ transport }: SiteConfig, site: string): string =>
  t(transport.type === 'relay' ? 'noWebSocket' : 'noPubNub', { site });

/** What is wrong and what to do about it, or null. */
export function connectionProblem(state: SiteState, site: string): string | null {
  if (state === 'online' || state === 'connecting') return null;
  if (state === 'no-socket') return t('noWebSocket', { site });
  return t(state === 'not-a-site' ? 'notASite' : state, { site });
}

const REFUSAL_WORDS: Partial<Record<Refusal, keyof Words>> = {
  'round-closed': 'refusedRoundClosed',
  'no-ballots': 'refusedNoBallots',
  'no-recap-now': 'refusedRecap',
  'words-gone': 'refusedWordsGone',
};

export const whyNothingHappened = (refusal: Refusal): string => t(REFUSAL_WORDS[refusal] ?? 'refusedNow');

const MODE_WORDS = {
  'emote-only': 'chatEmoteOnly',
  'subs-only': 'chatSubsOnly',
  'followers-only': 'chatFollowersOnly',
  slow: 'chatSlow',
} as const;

/** What each of the channel's modes does to votes, and how to turn it off. The worst comes first. */
export const chatProblems = (modes: ChatModes): string[] =>
  CHAT_MODES.flatMap((mode) => {
    const count = modes[mode];
    return count === undefined ? [] : t(MODE_WORDS[mode], { count });
  });

/** Why the host must use the mouse on the page, or null. */
export function callForHost({ page }: Room): string | null {
  if (!page?.tooMany) return page?.needsHost ? whyHostIsNeeded(page.needsHost) : null;
  return screenWords.t('tooManyOptions', { count: page.tooMany, most: MAX_OPTIONS });
}
