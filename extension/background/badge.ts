import { t } from '../../ui/words/host';
import { partyWords } from '../../ui/words/party';

/** A number is how many names and suggestions are waiting for approval. */
type Badge = 'off' | 'live' | 'trouble' | number;

let shown: Badge | undefined;

export function showBadge(badge: Badge): void {
  if (badge === shown) return;
  shown = badge;
  const { text, title, color } =
    typeof badge === 'number'
      ? { text: String(badge), title: partyWords.t('toApprove', { count: badge }), color: '#ffc933' }
      : {
          off: { text: '', title: 'Show of Hands', color: '#000000' },
          live: { text: 'LIVE', title: t('badgeLive'), color: '#5fe3a1' },
          trouble: { text: '!', title: t('badgeTrouble'), color: '#ff8f87' },
        }[badge];
  void chrome.action.setBadgeText({ text });
  void chrome.action.setBadgeBackgroundColor({ color });
  void chrome.action.setTitle({ title });
}
