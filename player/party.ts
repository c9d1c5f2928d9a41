// The player knows nothing of votes. To host a party, it adds the same script tag as any author would. That tag keeps
// its meaning in every later site, so a published page, which is never updated, goes on working.
import { ref, shallowRef } from 'vue';
import { isExtensionActive } from '../ui/browser/extension-presence';
import { ownList, siteNamedBy } from './published/own-list';

/** False once this page has started hosting, and where the extension hosts instead. */
export const canStartParty = ref(!isExtensionActive());

interface PartyNote {
  word: 'reaching' | 'noSite' | 'siteDown' | 'siteInsecure';
  site?: string;
}

/** What a published page says while its party has not begun. */
export const partyNote = shallowRef<PartyNote>();

/** Resolves with whether the site answered. */
function addHostTag(site: string): Promise<boolean> {
  const tag = Object.assign(document.createElement('script'), { src: `${site}/host.js` });
  tag.dataset.start = '';
  document.head.append(tag);
  // With this in its address, the page hosts again after a reload.
  if (!wantsParty())
    history.replaceState(history.state, '', `${location.search}${location.search ? '&' : '?'}party`);
  return new Promise((resolve) => {
    tag.onload = () => resolve(true);
    tag.onerror = () => resolve(false);
  });
}

/** Returns why no party could begin, if none did. */
async function hostThroughNamedSite(list: string): Promise<PartyNote | undefined> {
  const site = await siteNamedBy(list).catch(() => null);
  // Without its list, it is the page's own host that does not answer.
  if (site === null) return { word: 'siteDown', site: location.host };
  if (!site) return { word: 'noSite' };
  partyNote.value = { word: 'reaching', site };
  if (await addHostTag(site)) return undefined;
  const isInsecure = location.protocol === 'https:' && site.startsWith('http:');
  return { word: isInsecure ? 'siteInsecure' : 'siteDown', site };
}

export async function startParty(): Promise<void> {
  if (!canStartParty.value) return;
  canStartParty.value = false;
  if (ownList) partyNote.value = await hostThroughNamedSite(ownList);
  canStartParty.value = ownList ? !!partyNote.value : !(await addHostTag(''));
}

export const wantsParty = (): boolean => new URLSearchParams(location.search).has('party');
