// A passage's settings and text fields, each as something that a room can vote on.
import { MAX_ANSWER } from '../../shared/limits';
import { stock } from '../../ui/words/screen/stock';
import { isUsable, optionOf, within } from '../adapters/dom';
import { click } from '../dom/click';
import { shownBy, turn, turnTo, valuesOf } from './cycles';
import type { Field, Line, Value } from './parts';
import { type TextField, isPrivate } from './private-fields';

const INPUTS =
  'select, textarea, input:not([type="submit"], [type="button"], [type="image"], [type="reset"], [type="hidden"], [type="file"], [type="color"])';

const labelsOf = (element: HTMLElement): HTMLElement[] => [...((element as HTMLInputElement).labels ?? [])];
const isTick = (element: Element): element is HTMLInputElement =>
  element.matches('input:is([type="radio"], [type="checkbox"])');

/** A radio button or checkbox is often hidden behind a drawing of one, in its label. */
const isOpen = (element: HTMLElement): boolean =>
  !element.matches(':disabled, [readonly]') &&
  (isUsable(element) || (isTick(element) && labelsOf(element).some(isUsable)));

/** Every part of a field that `roots` hold. `cycles` selects the format's cycling links. */
export function fieldParts(roots: HTMLElement[], cycles: string): HTMLElement[] {
  const inputs = within(roots, `${INPUTS}, ${cycles}`).filter(isOpen);
  return inputs.flatMap((input) => (isTick(input) ? [input, ...labelsOf(input)] : [input]));
}

function announce(element: HTMLElement): void {
  for (const type of ['input', 'change']) element.dispatchEvent(new Event(type, { bubbles: true }));
}

/** Without a label, a radio button or checkbox is named by the words that follow it. */
function tickLabel(input: HTMLInputElement): Pick<Value, 'label' | 'image'> {
  const [label] = labelsOf(input);
  if (label) return optionOf(label);
  const beside = (side: 'nextSibling' | 'previousSibling'): string => {
    let node = input[side];
    while (node instanceof Text && !node.data.trim()) node = node[side];
    return node?.textContent?.trim() ?? '';
  };
  return { label: beside('nextSibling') || beside('previousSibling') || input.value };
}

function cycleValues(cycle: HTMLElement): Value[] {
  return (
    valuesOf(cycle)?.map((label, _, { length }) => ({ label, set: () => turnTo(cycle, label, length) })) ?? [
      { ...stock('keep', shownBy(cycle)), set: () => undefined },
      { ...stock('change'), set: () => turn(cycle), tentative: true },
    ]
  );
}

function settingValues(element: HTMLElement, parts: HTMLElement[]): Value[] {
  if (element instanceof HTMLSelectElement) {
    const options = [...element.options].filter(
      (option) => !option.disabled && !option.hidden && option.label,
    );
    return options.map(({ label, index }) => ({
      label,
      set() {
        element.selectedIndex = index;
        announce(element);
      },
    }));
  }
  if (!isTick(element)) return cycleValues(element);
  if (element.type === 'checkbox')
    return [true, false].map((wanted) => ({
      ...stock(wanted ? 'yes' : 'no'),
      set: () => void (element.checked !== wanted && click(element)),
    }));
  return groupOf(element, parts).map((radio) => ({ ...tickLabel(radio), set: () => click(radio) }));
}

const groupOf = (radio: HTMLInputElement, parts: HTMLElement[]): HTMLInputElement[] =>
  parts.filter(isTick).filter(({ type, name }) => type === 'radio' && name === radio.name);

function textField(field: TextField): Pick<Field, 'values' | 'typed' | 'type'> {
  const type = (text: string): void => {
    // React overrides `value` on the element and ignores changes made through that, so the prototype's setter is used.
    Reflect.set(Object.getPrototypeOf(field), 'value', text, field);
    announce(field);
  };
  const bound = (name: string): number | undefined => {
    const value = parseFloat(field.getAttribute(name) ?? '');
    return Number.isFinite(value) ? value : undefined;
  };
  const isNumber = field.type === 'number' || field.type === 'range';
  const label = field.value.trim();
  const kept = label ? { label } : !field.required && !field.form && stock('leaveBlank');
  return {
    type,
    values: kept ? [{ ...kept, set: () => announce(field) }] : [],
    typed: {
      maxLength: field.maxLength > 0 ? Math.min(field.maxLength, MAX_ANSWER) : MAX_ANSWER,
      number: isNumber ? { min: bound('min'), max: bound('max') } : undefined,
    },
  };
}

/** The words that ask for a field: its own line, or else the one before, unless that is another field's. */
function promptFor(element: HTMLElement, lines: Line[], parts: HTMLElement[]): string {
  if (isTick(element) && element.type === 'checkbox') return tickLabel(element).label;
  const at = lines.findIndex(({ controls }) => controls.includes(element));
  const own = lines[at];
  if (own?.isProse && !isTick(element)) return own.text;
  const before = lines.slice(0, Math.max(at, 0)).findLast(({ isProse }) => isProse);
  const asks = own?.isProse && labelsOf(element).length > 0 ? own : before;
  const isTaken = asks !== own && asks?.controls.some((control) => parts.some((part) => part === control));
  return (!isTaken && asks?.text) || element.ariaLabel || element.getAttribute('placeholder') || '';
}

/** The fields that the room may decide, in the page's order, and the text fields that it may not. */
export function fieldsOf(parts: HTMLElement[], lines: Line[]): { fields: Field[]; withheld: TextField[] } {
  const fields: Field[] = [];
  const withheld: TextField[] = [];
  for (const element of parts) {
    const isRadio = isTick(element) && element.type === 'radio';
    if (element.localName === 'label' || (isRadio && groupOf(element, parts)[0] !== element)) continue;
    const prompt = promptFor(element, lines, parts);
    const text = element.matches('input, textarea') && !isTick(element) ? (element as TextField) : undefined;
    if (text && isPrivate(text, prompt)) {
      withheld.push(text);
      continue;
    }
    const asking = text ? textField(text) : { values: settingValues(element, parts) };
    const listed = isRadio || element.localName === 'select' ? asking.values.map(({ label }) => label) : [];
    const kind = JSON.stringify([element.localName, element.getAttribute('name'), listed]);
    const name = kind + fields.filter((field) => field.name.startsWith(kind)).length;
    fields.push({ element, name, prompt, ...asking });
  }
  return { fields: fields.filter(({ values, typed }) => typed || values.length > 0), withheld };
}
