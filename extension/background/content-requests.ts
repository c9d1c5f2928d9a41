// The only one-off requests that a content script can make: for words, for its own site's rules, whether its page is
// a story, and to save a rule.
import * as v from 'valibot';
import { parseSite } from '../../shared/transport/config';
import { parse } from '../../shared/protocol/parts';
import { LANGUAGES } from '../../shared/text/vocabulary';
import { Lesson } from '../../shared/page-link/lesson';
import { readRules } from '../records/taught';
import { wordsForContent } from '../words';
import { isStory } from './story-tabs';
import { finishLesson } from './teaching';

const Request = v.variant('type', [
  v.object({ type: v.literal('get-words'), language: v.picklist(LANGUAGES.filter((each) => each !== 'en')) }),
  v.object({ type: v.literal('get-taught') }),
  v.object({ type: v.literal('is-story'), opened: v.boolean(), followed: v.boolean() }),
  v.object({ type: v.literal('taught'), ...Lesson.entries }),
]);

/** The origin comes from `sender`, which Chrome fills in. The message itself is not trusted to name it. */
export async function answerContent(
  message: unknown,
  sender: chrome.runtime.MessageSender,
): Promise<unknown> {
  const request = parse(Request, message);
  if (request?.type === 'get-words') return wordsForContent(request.language);
  if (request?.type === 'is-story') return isStory(sender, request);
  const origin = parseSite(sender.origin ?? '');
  if (!request || !origin || origin !== sender.origin) return null;
  if (request.type === 'taught') return finishLesson(sender.tab?.id, { origin, ...v.parse(Lesson, request) });
  return (await readRules()).filter((rule) => rule.origin === origin);
}
