// A lesson while the host is making it.
import type { Lesson, Removal } from '../../shared/page-link/lesson';
import type { FoundOption } from '../adapters/adapter';
import { optionOf } from '../adapters/dom';
import { isRemovedBy } from '../general/corrections';
import { isFrame, isWithin } from '../general/regions';
import { NOTHING } from '../dom/selector';
import { submitAfter } from '../story/submit';
import { selectorAvoiding, selectorFor, tightSelector } from './derive';

/** The most that a stored selector may have. */
const LONGEST_SELECTOR = 500;

export class Draft {
  next: string | undefined;
  text: string | undefined;
  private readonly added = new Set<string>();
  private without: Removal[] = [];

  /** `confirmed` are selectors for what was found anyway. They mark the site's next pages as stories too. */
  lesson(confirmed: string[] = []): Lesson {
    const selectors = [...new Set([...this.added, ...confirmed])];
    while (selectors.join(', ').length > LONGEST_SELECTOR) selectors.pop();
    return {
      selector: selectors.join(', ') || NOTHING,
      next: this.next,
      text: this.text,
      without: this.without,
    };
  }

  /** Adds `element` and those like it, except any in the site's menus. */
  add(element: HTMLElement): void {
    const isInFrame = isWithin(element, isFrame);
    const selector = selectorAvoiding(element, (other) => isWithin(other, isFrame) !== isInFrame);
    this.added.add(selector ?? tightSelector(element));
    this.without = this.without.filter((removal) => !isRemovedBy(optionOf(element), removal));
    const submit = submitAfter(element);
    this.next ??= submit && selectorFor(submit);
  }

  /** Removes an option. Without an id it is matched by its label too, since later options may share its selector. */
  remove({ element, label }: FoundOption, others: FoundOption[]): void {
    const own = selectorAvoiding(element, (other) => others.some((option) => option.element === other));
    const selector = tightSelector(element);
    this.without.push(own && /^#[^ ]+$/.test(selector) ? { selector } : { selector: own ?? selector, label });
  }
}

/** Selectors for the options on show that match nothing else, and that not every page of the site would match. */
export function selectorsConfirming(options: FoundOption[]): string[] {
  const isOther = (other: HTMLElement): boolean => !options.some(({ element }) => element === other);
  return options
    .flatMap(({ element }) => selectorAvoiding(element, isOther) ?? [])
    .filter((selector) => /[#.]/.test(selector));
}
