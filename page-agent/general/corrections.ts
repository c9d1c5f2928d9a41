// What the host's lessons change in what was found.
import type { Lesson, Removal } from '../../shared/page-link/lesson';
import { stock } from '../../ui/words/screen/stock';
import type { FoundOption } from '../adapters/adapter';
import { all, isUsable, optionOf } from '../adapters/dom';
import { click } from '../dom/click';
import { submitAfter } from '../story/submit';
import { sorted } from './clickables';
import { isForbidden } from './meaning';
import { pressWithMouse } from './mouse';

const BUTTONS = 'a, button, input, [role="button"]';

export const isRemovedBy = ({ element, label }: FoundOption, removal: Removal): boolean =>
  element.matches(removal.selector) && (removal.label ?? label) === label;

/** A radio button counts only once its form is sent. */
function taughtOption(element: HTMLElement): FoundOption {
  function act(): void {
    const submit = submitAfter(element);
    if (!submit) return pressWithMouse(element);
    click(element.querySelector('input') ?? element);
    if (submit.isConnected) click(submit);
  }
  return { ...optionOf(element), act };
}

export const taughtIn = ({ selector }: Lesson): HTMLElement[] => all(document, selector).filter(isUsable);

/** Applies each lesson's additions and removals in order, so a later lesson overrules an earlier one. */
export function corrected(found: FoundOption[], lessons: Lesson[]): FoundOption[] {
  let options = found;
  for (const lesson of lessons) {
    const added = taughtIn(lesson)
      .filter(
        (element) =>
          !options.some((option) => option.element.contains(element) || element.contains(option.element)),
      )
      .map(taughtOption)
      .filter((option) => !lesson.without || !isForbidden(option));
    const submits = added.map(({ element }) => submitAfter(element));
    options = [...options, ...added].filter(
      (option) =>
        !submits.includes(option.element) && !lesson.without?.some((each) => isRemovedBy(option, each)),
    );
  }
  return options === found ? found : sorted(options);
}

/** The step that the host taught, if it is visible. Unless it is a button, it is labelled Continue. */
export function taughtStep(lessons: Lesson[]): FoundOption | undefined {
  const element = lessons
    .toReversed()
    .flatMap(({ next }) => (next ? all(document, next) : []))
    .find(isUsable);
  if (!element) return undefined;
  const label = element.matches(BUTTONS) && optionOf(element).label;
  return { element, ...(label ? { label } : stock('continue')), act: () => pressWithMouse(element) };
}

/** The boxes that hold the story's text, by the newest lesson whose boxes have any. */
export const taughtText = (lessons: Lesson[]): HTMLElement[] | undefined =>
  lessons
    .toReversed()
    .map(({ text }) => (text ? all(document, text) : []))
    .find((boxes) => boxes.some((box) => isUsable(box) && box.innerText?.trim()));
