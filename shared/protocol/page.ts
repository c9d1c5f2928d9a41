// What the page agent reads off a page.
import * as v from 'valibot';
import { MAX_ADDRESS, MAX_DIGITS, MAX_OPTIONS, MAX_QUESTION } from '../limits';
import { Step } from './down';
import { Count, Id, Label, Option, Phrase } from './parts';
import { Clip, NeedsHost, StoryView, Typed } from './story';

const Question = v.pipe(v.string(), v.maxLength(MAX_QUESTION));
const Address = v.pipe(v.string(), v.maxLength(MAX_ADDRESS));

const Choice = v.object({
  /** Names one appearance of the choice. A story that loops back to it gives a new key. */
  key: Id,
  question: Question,
  questionPhrase: Phrase,
  options: v.pipe(v.array(Option), v.maxLength(MAX_OPTIONS)),
  digits: v.pipe(Count, v.maxValue(MAX_DIGITS)),
  /**
   * `film`: the deadline follows the video. `wall`: it follows the wall clock and cannot be held.
   * `waits`: there is none. `runs-on`: there is none, but the video must be held or the options go.
   */
  timing: v.picklist(['film', 'wall', 'waits', 'runs-on']),
  /** The video is playing although it was held: somebody has pressed Play. */
  playedOn: v.optional(v.boolean()),
  /** Guests suggest the answer. `options` are the first suggestions. */
  typed: v.optional(Typed),
  /** Absent until the time remaining can be read from the player. */
  deadline: v.optional(v.object({ remainingMs: Count, running: v.boolean() })),
});
export type Choice = v.InferOutput<typeof Choice>;

const PageStep = v.object({ ...Step.entries, text: Question });

export const Page = v.object({
  title: Label,
  /** The page's `data-vote-showing`: an opaque id that is new whenever a title is opened. */
  showing: v.fallback(v.optional(v.pipe(Label, v.nonEmpty())), undefined),
  /** The document's address, and that of the one which linked to it. Phones get neither. */
  address: v.optional(Address),
  referrer: v.optional(Address),
  /** When the document was loaded. It tells a new document from one that has only rewritten its address. */
  loadedAt: v.optional(Count),
  state: v.picklist(['lobby', 'playing', 'ended']),
  /** With `ended`: the name of the ending, if the page gives one. */
  ending: v.fallback(v.optional(Label), undefined),
  playback: v.nullable(v.picklist(['playing', 'paused'])),
  choice: v.nullable(Choice),
  step: v.nullable(PageStep),
  otherStep: v.optional(PageStep),
  /** The number of options on show, when that is more than a round can have. */
  tooMany: v.optional(Count),
  story: v.optional(StoryView),
  clip: Clip,
  needsHost: v.optional(NeedsHost),
});
export type Page = v.InferOutput<typeof Page>;
