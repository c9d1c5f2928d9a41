// The party's state, in words.
import type { PhoneState } from '../shared/guest/phone';
import type { View } from '../shared/protocol/down';
import type { SiteState } from '../shared/transport/site';
import { howDecided, labelIn } from '../ui/results/outcome';
import { t } from '../ui/words/party';
import { refusalLine } from './failures';

/** Why this phone cannot take part right now, if it cannot. */
export function troubleOf(
  { view, receipt, hostSilent, hostGone }: PhoneState,
  connection: SiteState,
  code: string,
): string | undefined {
  const refusal = refusalLine(connection, code);
  if (refusal) return refusal;
  if (hostGone) return t('hostGone');
  if (connection !== 'online' && (connection !== 'connecting' || hostSilent)) return t('offline');
  if (hostSilent) return view ? t('hostSilent') : t('noHost', { code });
  const status = receipt?.status;
  return status === 'locked' || status === 'removed' || status === 'full' ? t(status) : undefined;
}

export function ruleLine({ round, settings, hotSeat }: View, id: string, weight: number): string {
  switch ((round ?? settings).method) {
    case 'majority':
      return t('ruleMajority');
    case 'lottery':
      return t('ruleLottery');
    case 'fair-share':
      return t('ruleFairShare', { count: weight });
    case 'hot-seat':
      if (!hotSeat) return t('ruleHotSeatNext');
      return hotSeat.id === id ? t('ruleHotSeatYou') : t('ruleHotSeat', { name: hotSeat.name });
  }
}

/** What a screen reader says when a round opens or closes. */
export function announcement({ round, talk, last }: View): string {
  if (talk) return t('talkItOver');
  const result = last ? `${howDecided(last)} ${labelIn(last, last.winner) ?? ''}`.trim() : '';
  if (!round) return result;
  const options = round.options.map(({ label }) => label).join(', ') || t('enterCode');
  // Where the story waits, the next round follows the result at once.
  return [round.pace === 'waits' && result, round.question || t('choose'), options]
    .filter(Boolean)
    .join('\n');
}
