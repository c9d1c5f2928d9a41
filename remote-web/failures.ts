// What is still waiting or has failed, in words: what a guest did, or the way in to the relay.
import type { PhoneState } from '../shared/guest/phone';
import type { Act } from '../shared/protocol/up';
import type { SiteState } from '../shared/transport/site';
import type { Words } from '../ui/words/party/en';
import { t } from '../ui/words/party';

/** By the room's reason. Any other, as from a later version, gets a general text. */
const REASONS = new Map<string, keyof Words>([
  ['lost', 'whyLost'],
  ['too-late', 'whyLate'],
  ['round-closed', 'whyLate'],
  ['step-gone', 'whyLate'],
  ['words-gone', 'whyLate'],
  ['unfit-suggestion', 'whyTaken'],
  ['unfit-name', 'whyUnreadable'],
]);

const REFUSALS: Partial<Record<SiteState, keyof Words>> = {
  refused: 'refused',
  limited: 'limited',
  'relay-full': 'relayFull',
  'address-full': 'addressFull',
  'room-full': 'full',
  'no-host': 'fullWithoutHost',
  guessing: 'guessing',
};

/** Why the relay or PubNub is turning this phone away, if it is. */
export function refusalLine(connection: SiteState, code: string): string | undefined {
  const key = REFUSALS[connection];
  return key && t(key, { code });
}

function nameOf(act: Act): string {
  switch (act.type) {
    case 'suggest':
      return `${t('yourAnswer')} (${act.text})`;
    case 'rename':
      return `${t('yourName')} (${act.name})`;
    case 'leave':
      return t('leave');
    case 'return':
      return t('comeBack');
    case 'playback':
      return t(act.play ? 'play' : 'pause');
    case 'scroll':
      return t(act.down ? 'screenDown' : 'screenUp');
    case 'react':
      return act.emoji;
    case 'command':
      return t('controls');
    case 'step':
      return t('yourTap');
  }
}

export function unsentLine({ unsent = [] }: PhoneState): string {
  return unsent.length > 0 ? t('unsent', { what: [...new Set(unsent.map(nameOf))].join(', ') }) : '';
}

export function failureLines({ failed = [], lateVote }: PhoneState): string[] {
  const lines = failed.map(
    ({ act, why }) => `${t('notDone', { what: nameOf(act) })} ${t(REASONS.get(why) ?? 'whyRefused')}`,
  );
  const label = lateVote?.earlier?.label;
  if (lateVote) lines.push(label ? `${t('late')} ${t('earlierCounted', { label })}` : t('late'));
  return [...new Set(lines)];
}
