// The only one-off requests that a content script can make: to read its own site's rules, and to save one.
import * as v from 'valibot';
import { parseSite } from '../../shared/config';
import { parse } from '../../shared/protocol/parts';
import { StoredRecord } from '../../shared/stored-record';
import { sessionStore } from '../records/stores';
import { Selector, addRules, readRules } from '../records/taught';

const Request = v.variant('type', [
  v.object({ type: v.literal('get-taught') }),
  v.object({ type: v.literal('taught'), selector: Selector }),
]);

/** The tab that the host is teaching. Stored, because pointing can take longer than the worker lives. */
const lesson = new StoredRecord(sessionStore, 'lesson', v.object({ version: v.literal(1), tab: v.number() }));

export async function startLesson(tab: number): Promise<void> {
  await lesson.write({ version: 1, tab });
  await chrome.scripting.executeScript({ target: { tabId: tab, allFrames: true }, files: ['teach.js'] });
}

/** The site is taken from Chrome's word on the sender, never from the message. */
export async function answerContent(
  message: unknown,
  sender: chrome.runtime.MessageSender,
): Promise<unknown> {
  const request = parse(Request, message);
  const origin = parseSite(sender.origin ?? '');
  if (!request || !origin || origin !== sender.origin) return null;
  if (request.type === 'get-taught') {
    return (await readRules()).filter((rule) => rule.origin === origin).map((rule) => rule.selector);
  }
  const teaching = await lesson.read();
  if (!teaching || teaching.tab !== sender.tab?.id) return false;
  await lesson.remove();
  return addRules([{ origin, selector: request.selector }]);
}
