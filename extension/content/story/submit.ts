import { all, isUsable } from '../adapters/dom';

/** The button that sends the form in which `element` stands: its only one, or else its submit button. */
export function submitFor(element: Element): HTMLElement | undefined {
  const form = element.closest('form');
  const buttons = form ? all(form, 'button, [type="submit"], [type="button"]').filter(isUsable) : [];
  return buttons.length === 1
    ? buttons[0]
    : buttons.find((button) => button.matches('button:not([type]), [type="submit"]'));
}

/** The button to press after `option`, if that is a radio button: it counts only once its form is sent. */
export function submitAfter(option: Element): HTMLElement | undefined {
  const input =
    option instanceof HTMLLabelElement ? option.control : (option.querySelector('input') ?? option);
  return input?.matches('[type="radio"]') ? submitFor(input) : undefined;
}
