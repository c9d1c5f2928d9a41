// Turns a situation into the `Page` that is reported to the party. Nothing here changes the page.
import { MAX_ADDRESS, MAX_LABEL, MAX_QUESTION } from '../../shared/limits';
import type { Choice, Page } from '../../shared/protocol/page';
import type { Option } from '../../shared/protocol/parts';
import { tidy } from '../../shared/text/tidy';
import { stock } from '../../ui/words/screen/stock';
import type { FoundChoice, FoundOption, Reading } from '../adapters/adapter';
import { referrer } from '../dom/referrer';
import type { Appearance } from './appearance';
import { type Pictures, pictureLabel } from './pictures';
import type { Situation } from './situation';

/** What the controller knows that the page does not show. */
interface Status extends Pick<Page, 'playback'>, Pick<Choice, 'playedOn'> {
  choiceKey: string | undefined;
  step: Appearance;
  otherStep: Appearance;
  /** The room has chosen, and its click is waiting for a clip to end. */
  isDeferred: boolean;
  pictures: Pick<Pictures, 'forPhones'>;
}

/** An id or a phrase means something else once it is cut, so one that is too long is dropped. */
const ifItFits = (text: string | undefined): string | undefined =>
  text && text.length <= MAX_LABEL ? text : undefined;

function wordingOf({ label, phrase }: FoundOption): Pick<Option, 'label' | 'phrase'> | undefined {
  const shown = tidy(label, MAX_LABEL);
  return shown ? { label: shown, phrase: ifItFits(phrase) } : undefined;
}

function describeStep({ key, pressed, options: [option] }: Appearance, text = ''): Page['otherStep'] {
  if (!option || !key || pressed) return undefined;
  return { key, ...(wordingOf(option) ?? stock('continue')), text: tidy(text, MAX_QUESTION) };
}

function describeChoice(choice: FoundChoice, key: string, { pictures, playedOn }: Status): Choice {
  const { options, digits = 0, question = '', timing, typed } = choice;
  const pictureCount = options.filter(({ image }) => image).length;
  const described = (digits > 0 ? [] : options).map((option, index) => ({
    ...(wordingOf(option) ?? pictureLabel(option.image, index)),
    image: option.image && pictures.forPhones(option.image, pictureCount),
  }));
  return {
    key,
    question: tidy(question, MAX_QUESTION),
    questionPhrase: ifItFits(choice.questionPhrase),
    options: described,
    digits,
    timing,
    typed,
    playedOn,
  };
}

export function describePage(reading: Reading, situation: Situation, status: Status): Page {
  const { open, tooMany, story, isEnding, hasClip, needsHost } = situation;
  const { choiceKey, isDeferred } = status;
  return {
    title: tidy(reading.title || document.title, MAX_LABEL),
    showing: ifItFits(reading.showing),
    address: document.URL.replace(/#.*/, '').slice(0, MAX_ADDRESS),
    loadedAt: Math.round(performance.timeOrigin),
    referrer: referrer().slice(0, MAX_ADDRESS),
    state: isEnding ? 'ended' : (reading.state ?? 'playing'),
    ending: reading.ending && tidy(reading.ending, MAX_LABEL),
    playback: status.playback,
    choice: open && choiceKey ? describeChoice(open, choiceKey, status) : null,
    step: (isDeferred ? undefined : describeStep(status.step, reading.choice?.question)) ?? null,
    otherStep: describeStep(status.otherStep),
    tooMany,
    story: reading.story?.isFilm && !isEnding ? undefined : story,
    clip: hasClip ? (isDeferred ? 'awaited' : 'playing') : undefined,
    needsHost,
  };
}
