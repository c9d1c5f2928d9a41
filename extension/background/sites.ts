// Keeps the content scripts running on exactly the sites that the user has allowed.
import { CONTENT_SCRIPTS, grantedPatterns, patternFor } from '../content-scripts';
import type { WorkerToContent } from '../messages';
import { noteAllowed } from '../records/allowed';
import { tellEveryTab } from './screen';

/** Injects the content scripts into frames of allowed sites only, even if `activeTab` grants the whole tab. */
async function injectInto(tabId: number): Promise<void> {
  const frames = await chrome.scripting.executeScript({
    target: { tabId, allFrames: true },
    func: () => origin,
  });
  for (const { frameId, result } of frames) {
    if (
      !result?.startsWith('http') ||
      !(await chrome.permissions.contains({ origins: [patternFor(result)] }))
    )
      continue;
    // A frame that already runs them ignores a second copy.
    for (const { file, world } of CONTENT_SCRIPTS) {
      await chrome.scripting.executeScript({ target: { tabId, frameIds: [frameId] }, files: [file], world });
    }
  }
}

/** Readies a tab on any site to show the overlay, without reading its page. False where Chrome forbids it. */
export async function showOverlayOn(tabId: number): Promise<boolean> {
  const ask: WorkerToContent = { type: 'overlay', overlay: null };
  const answers = (): Promise<unknown> =>
    chrome.tabs.sendMessage(tabId, ask, { frameId: 0 }).catch(() => false);
  if (await answers()) return true;
  await chrome.scripting.executeScript({ target: { tabId }, files: ['overlay.js'] }).catch(() => undefined);
  return Boolean(await answers());
}

let syncing = Promise.resolve();

function registerGrantedSites(): Promise<void> {
  const register = async (): Promise<void> => {
    const matches = await grantedPatterns();
    await chrome.scripting.unregisterContentScripts();
    if (matches.length === 0) return;
    await chrome.scripting.registerContentScripts(
      CONTENT_SCRIPTS.map(({ file, world }) => ({
        id: file,
        js: [file],
        world,
        matches,
        allFrames: true,
        matchOriginAsFallback: true,
        runAt: 'document_start',
      })),
    );
  };
  return (syncing = syncing.then(register, register));
}

/** Registers the scripts, and injects them into open tabs: the page that the command opens may load before the worker. */
export async function startOnGrantedSites(): Promise<void> {
  await registerGrantedSites();
  const patterns = await grantedPatterns();
  if (patterns.length > 0) await injectIntoTabs(patterns);
}

export async function sitesGranted(patterns: string[]): Promise<void> {
  await noteAllowed(patterns, true);
  await registerGrantedSites();
  await injectIntoTabs(patterns);
}

async function injectIntoTabs(patterns: string[]): Promise<void> {
  // The active tabs too, because the site may be one of their frames.
  const tabs = [
    ...(await chrome.tabs.query({ url: patterns })),
    ...(await chrome.tabs.query({ active: true })),
  ];
  for (const id of new Set(tabs.map((tab) => tab.id)))
    if (id !== undefined) await injectInto(id).catch(() => undefined);
}

export async function sitesRevoked(patterns: string[]): Promise<void> {
  await noteAllowed(patterns, false);
  await registerGrantedSites();
  await tellEveryTab({ type: 'revoked', patterns });
}
