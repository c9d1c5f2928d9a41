// The player knows nothing of votes. To host a party, it adds the same script tag as any author would.
import { ref } from 'vue';
import { isExtensionActive } from '../ui/browser/extension-presence';

/** False once this page has started hosting, and where the extension hosts instead. */
export const canStartParty = ref(!isExtensionActive());

export function startParty(): void {
  if (!canStartParty.value) return;
  canStartParty.value = false;
  const tag = Object.assign(document.createElement('script'), { src: '/host.js' });
  tag.dataset.start = '';
  tag.onerror = () => (canStartParty.value = true);
  document.head.append(tag);
  // With this in its address, the page hosts again after a reload.
  if (!wantsParty())
    history.replaceState(history.state, '', `${location.search}${location.search ? '&' : '?'}party`);
}

export const wantsParty = (): boolean => new URLSearchParams(location.search).has('party');
