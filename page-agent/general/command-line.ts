// A story with a command line. Its buttons are shortcuts for commands, so they are listed with the room's suggestions.
import type { FoundOption } from '../adapters/adapter';
import type { Field } from '../story/parts';
import { submitFor } from '../story/submit';
import { pressWithMouse } from './mouse';
import { NAMED, namesOf } from './vocabulary';

/** More would leave a round no room for suggestions. */
const MOST_BUTTONS = 16;

function isCommandLine({ element, typed }: Field): boolean {
  const holder = element.parentElement ?? element;
  const line = holder.innerText.trim() ? holder : holder.parentElement;
  const hasSign = /(^|\n)\s*[>»$]\s*$/.test(line?.innerText ?? '');
  return (
    typed !== undefined && (hasSign || [element, holder].some((each) => NAMED.command.test(namesOf(each))))
  );
}

/** The page's fields and options, if its one field is a command line. */
export function withCommandLine(
  [field, ...others]: Field[],
  options: FoundOption[],
): { fields: Field[]; options: FoundOption[] } | undefined {
  if (!field || others.length > 0 || options.length > MOST_BUTTONS || !isCommandLine(field)) return undefined;
  const submit = submitFor(field.element);
  const values = options
    .filter(({ element, label }) => element !== submit && label)
    .map(({ element, label, phrase, act }) => ({
      label,
      phrase,
      set: act ?? (() => pressWithMouse(element)),
      tentative: true,
    }));
  return { fields: [{ ...field, values }], options: options.filter(({ element }) => element === submit) };
}
