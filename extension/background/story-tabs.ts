// The tabs whose pages are read as stories, whatever their format: opened by the command, or asked for by the host.
import * as v from 'valibot';
import { StoredRecord } from '../../shared/stored-record';
import type { ContentToWorker, WorkerToContent } from '../messages';
import { sessionStore } from '../records/stores';

const StoryTab = v.object({ version: v.literal(1), origin: v.string() });

/** A record for each tab, so that two tabs that load at once cannot undo each other's change. */
const recordFor = (tab: number): StoredRecord<typeof StoryTab, 'later'> =>
  new StoredRecord(sessionStore, `story:${tab}`, StoryTab);

const originOf = (address: string | undefined): string => (address ? new URL(address).origin : '');

/** The host's request holds for the pages of the same site that the story leads to, in that tab. */
export async function readTab(tab: number, wanted: boolean): Promise<void> {
  const { url } = await chrome.tabs.get(tab);
  await (wanted ? recordFor(tab).write({ version: 1, origin: originOf(url) }) : recordFor(tab).remove());
  const message: WorkerToContent = { type: 'read', wanted };
  await chrome.tabs.sendMessage(tab, message).catch(() => undefined);
}

/** Each new document asks this. A page that the host goes to by other means than the story's links ends the reading. */
export async function isStory(
  { tab, frameId, origin = '' }: chrome.runtime.MessageSender,
  { opened, followed }: Extract<ContentToWorker, { type: 'is-story' }>,
): Promise<boolean> {
  if (tab?.id === undefined) return false;
  const record = recordFor(tab.id);
  if (opened && origin.startsWith('http://127.0.0.1:')) {
    if (frameId === 0) await record.write({ version: 1, origin });
    return true;
  }
  const story = await record.read();
  if (!story) return false;
  if (frameId !== 0) return story.origin === originOf(tab.url);
  if (followed && story.origin === origin) return true;
  await record.remove();
  return false;
}
