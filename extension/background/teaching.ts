import * as v from 'valibot';
import { StoredRecord } from '../../shared/stored-record';
import type { WorkerToContent } from '../messages';
import { sessionStore } from '../records/stores';
import { type Rule, addRules } from '../records/taught';
import { followStory } from './story-tabs';

/** The tab that the host is teaching. Stored, because pointing can take longer than the worker lives. */
const lesson = new StoredRecord(sessionStore, 'lesson', v.object({ version: v.literal(1), tab: v.number() }));

export async function startLesson(tab: number): Promise<void> {
  await lesson.write({ version: 1, tab });
  const message: WorkerToContent = { type: 'teach' };
  await chrome.tabs.sendMessage(tab, message).catch(() => undefined);
}

/** False unless the host began a lesson on this tab, and there is room for the rule. */
export async function finishLesson(tab: number | undefined, rule: Rule): Promise<boolean> {
  const teaching = await lesson.read();
  if (!teaching || teaching.tab !== tab) return false;
  await lesson.remove();
  // The story's next page may have none of the options that were taught.
  await followStory(teaching.tab, rule.origin);
  return addRules([rule]);
}
