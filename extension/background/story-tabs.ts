// The tabs whose pages are read as stories, whatever their format: opened by the command, or asked for by the host.
import type { ContentToWorker, WorkerToContent } from '../messages';
import { storyTabRecord } from '../records/story-tab';

const originOf = (address: string | undefined): string => (address ? new URL(address).origin : '');

/** Marks the tab, so that pages of this site that it reaches by links are read as stories too. */
export const followStory = (tab: number, address: string | undefined): Promise<boolean> =>
  storyTabRecord(tab).write({ version: 1, origin: originOf(address) });

/** The host has asked for a tab to be read, or for that to stop. */
export async function readTab(tab: number, wanted: boolean): Promise<void> {
  const { url } = await chrome.tabs.get(tab);
  await (wanted ? followStory(tab, url) : storyTabRecord(tab).remove());
  const message: WorkerToContent = { type: 'read', wanted };
  await chrome.tabs.sendMessage(tab, message).catch(() => undefined);
}

/** Each new document asks this. Reading stops at a page that was not reached by a link from the same site. */
export async function isStory(
  { tab, frameId, origin = '' }: chrome.runtime.MessageSender,
  { opened, followed }: Extract<ContentToWorker, { type: 'is-story' }>,
): Promise<boolean> {
  if (tab?.id === undefined) return false;
  const record = storyTabRecord(tab.id);
  if (opened && origin.startsWith('http://127.0.0.1:')) {
    if (frameId === 0) await followStory(tab.id, origin);
    return true;
  }
  const story = await record.read();
  if (!story) return false;
  if (frameId !== 0) return story.origin === originOf(tab.url);
  if (followed && story.origin === origin) return true;
  await record.remove();
  return false;
}
