import { t } from '../../ui/words/host';

type Badge = 'off' | 'live' | 'trouble';

let shown: Badge | undefined;

export function showBadge(badge: Badge): void {
  if (badge === shown) return;
  shown = badge;
  const { text, title, color } = {
    off: { text: '', title: 'Show of Hands', color: '#000000' },
    live: { text: 'LIVE', title: t('badgeLive'), color: '#5fe3a1' },
    trouble: { text: '!', title: t('badgeTrouble'), color: '#ff8f87' },
  }[badge];
  void chrome.action.setBadgeText({ text });
  void chrome.action.setBadgeBackgroundColor({ color });
  void chrome.action.setTitle({ title });
}
