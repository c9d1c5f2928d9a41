// A player that the host has taught: its options, and perhaps its way on and its text, are what saved selectors match.
import { t } from '../../ui/words/screen';
import type { Lesson } from '../../shared/lesson';
import { selectorFor } from '../teach/derive';
import { click } from '../click';
import { submitAfter } from '../story/submit';
import type { Line } from '../story/parts';
import { linesOf, questionOf } from '../story/prose';
import type { Adapter, FoundOption } from './adapter';
import { all, isUsable, isVisible, largestVideo, optionOf, optionsIn } from './dom';

const NOT_STORY = 'nav, footer, aside, [role="navigation"]';
const BUTTONS = 'a, button, input, [role="button"]';

function press(element: HTMLElement): void {
  const submit = submitAfter(element);
  click((submit && element.querySelector('input')) || element);
  if (submit?.isConnected) click(submit);
}

/** A text box that is clicked to go on is not named by its text. */
const stepOf = (element: HTMLElement): FoundOption =>
  element.matches(BUTTONS) ? optionOf(element) : { element, label: t('continue') };

function adapterFor(selector: string, nexts: Set<string>, texts: string[]): Adapter {
  let seen = false;
  /** Where the text was last found, for a page with nothing left to choose. */
  let holder: HTMLElement | undefined;
  return {
    root: 'body',
    press,
    read(root) {
      const options = optionsIn(root, selector);
      const shown = options.find(({ element }) => isVisible(element))?.element;
      const submit = shown && submitAfter(shown);
      if (submit) nexts.add(selectorFor(submit));
      const steps = [...nexts].flatMap((next) => all(root, next)).map(stepOf);
      const step = steps.find(({ element }) => isUsable(element))?.element;
      // Other pages of the same site are not players.
      seen ||= options.length > 0 || step !== undefined;
      if (!seen) return undefined;

      const buttons = steps.filter(({ element }) => element.matches(BUTTONS));
      const controls = new Set([...options, ...buttons].map(({ element }) => element));
      const proseIn = (roots: HTMLElement[]): Line[] =>
        linesOf(roots, NOT_STORY, controls).filter(({ isProse }) => isProse);
      let lines = texts.map((text) => proseIn(all(root, text))).find(({ length }) => length > 0) ?? [];
      // Untaught, the text is the nearest there is around the options.
      for (
        let around = shown ?? step ?? holder;
        around && lines.length === 0;
        around = around.parentElement ?? undefined
      ) {
        lines = proseIn([around]);
        holder = around;
      }
      const video = largestVideo(root);
      return {
        video,
        choice: { options, question: questionOf(lines), timing: video ? 'runs-on' : 'waits' },
        steps,
        story: video && isVisible(video) ? undefined : { lines, fields: [] },
      };
    },
  };
}

/** A site's way on and its text hold for all of its rules, since they may have been taught on another visit. */
export function taught(lessons: Lesson[]): Adapter[] {
  const newest = lessons.toReversed();
  const nexts = new Set(newest.flatMap(({ next }) => next ?? []));
  const texts = newest.flatMap(({ text }) => text ?? []);
  return [...new Set(lessons.map(({ selector }) => selector))].map((selector) =>
    adapterFor(selector, nexts, texts),
  );
}
