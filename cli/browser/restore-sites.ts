import type { Tab } from './devtools-pipe';

/**
 * Chrome keeps the storage of an extension loaded over DevTools, but not its permissions. This grants
 * again the sites that the user allowed in this profile, as the extension recorded them, and no others.
 */
export async function restoreAllowedSites(tab: Tab, id: string): Promise<void> {
  const extensionPage = `chrome-extension://${id}/privacy.html`;
  await tab.go(extensionPage);
  const origins = await tab.evaluate<string[]>(
    `chrome.storage.local.get('allowed').then((all) => all.allowed?.patterns ?? [])`,
  );
  if (origins.length === 0) return;
  await tab.go('chrome://extensions');
  for (const origin of origins) {
    await tab.evaluate(
      `chrome.developerPrivate.addHostPermission(${JSON.stringify(id)}, ${JSON.stringify(origin)})`,
    );
  }
  // Granted above, so this shows no prompt.
  await tab.go(extensionPage);
  await tab.evaluate(`chrome.permissions.request(${JSON.stringify({ origins })})`);
}
