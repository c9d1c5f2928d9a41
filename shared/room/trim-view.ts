// Makes a view small enough for one message.
import { jsonSize } from '../bytes';
import { MAX_QUESTION } from '../limits';
import { lastOf } from '../text/passage';
import type { Result, View } from '../protocol/down';
import { shortLabels } from '../text/short-labels';
import { SHORT_LIST, brief } from './recap';

/** This leaves room in a message for `live`, the signature and some receipts. */
const MAX_VIEW_BYTES = 19_000;
/** A passage that is too long is cut to this share at a time. */
const PASSAGE_KEPT = 0.95;

const withoutPhrases = (result: Result): Result => ({
  ...result,
  split: result.split.map((share) => ({ ...share, phrase: undefined })),
});

/**
 * Gives up the least important things until the view fits: the start of the path, the small shares of
 * earlier rounds, pictures, the ends of labels, and the start of the passage.
 */
export function trimToFit(view: View): View {
  const tooBig = (): boolean => jsonSize(view) > MAX_VIEW_BYTES;
  const { recap, round, story } = view;
  while (recap?.path.length && tooBig()) recap.path = recap.path.slice(Math.ceil(recap.path.length / 8));
  if (recap?.closest && tooBig()) recap.closest = brief(recap.closest, SHORT_LIST);
  if (view.last && tooBig()) view.last = brief(view.last, SHORT_LIST);
  if (view.talk && tooBig()) view.talk = withoutPhrases(brief(view.talk, SHORT_LIST));
  if (round && tooBig()) round.options = round.options.map(({ label, phrase }) => ({ label, phrase }));
  if (round && tooBig())
    round.options = shortLabels(
      round.options.map(({ label }) => label),
      100,
    ).map((label) => ({ label }));
  if (view.last && tooBig()) view.last = withoutPhrases(view.last);
  if (recap?.closest && tooBig()) recap.closest = withoutPhrases(recap.closest);
  while (story && story.passage.length > MAX_QUESTION && tooBig())
    story.passage = lastOf(story.passage, Math.floor(story.passage.length * PASSAGE_KEPT));
  return view;
}
