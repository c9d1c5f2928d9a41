import { all, isUsable } from '../adapters/dom';

const BUTTONS = 'button, [type="submit"], [type="button"]';

/** The button that sends the form in which `element` stands: its submit button, its only one, or the one right after it. */
export function submitFor(element: Element): HTMLElement | undefined {
  const form = element.closest('form');
  if (!form) return undefined;
  const buttons = all(form, BUTTONS).filter(isUsable);
  if (buttons.length > 1)
    return buttons.find((button) => button.matches('button:not([type]), [type="submit"]'));
  const after = form.nextElementSibling;
  return buttons[0] ?? (after instanceof HTMLElement && after.matches(BUTTONS) ? after : undefined);
}

/** The button to press after `option`, if that is a radio button: it counts only once its form is sent. */
export function submitAfter(option: Element): HTMLElement | undefined {
  const input =
    option instanceof HTMLLabelElement ? option.control : (option.querySelector('input') ?? option);
  return input?.matches('[type="radio"]') ? submitFor(input) : undefined;
}
