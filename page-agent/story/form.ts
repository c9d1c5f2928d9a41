// Puts a passage's fields to the vote one after another, before its ways on.
import { MAX_OPTIONS } from '../../shared/limits';
import { tidy } from '../../shared/text/tidy';
import type { FoundChoice, FoundOption } from '../adapters/adapter';
import { click } from '../dom/click';
import { pressKey } from './keys';
import type { Field, Value } from './parts';
import { submitFor } from './submit';

/** If a clicked way on and its fields are still there after this long, the story has rejected the answers. */
const REFUSED_MS = 700;

/**
 * The button that submits `field`. It is clicked without a vote, since voting for Cancel would discard the room's
 * answer.
 */
function confirmationOf(field: Field, ways: FoundOption[]): HTMLElement | undefined {
  const [only, ...others] = ways.filter(({ dismisses }) => !dismisses);
  if (!only || others.length > 0) return undefined;
  return (field.typed && ways.length > 1) || submitFor(field.element) === only.element
    ? only.element
    : undefined;
}

/** Which fields to ask again if the story rejects the answers. */
type Retry = 'all' | 'typed' | 'none';

export class Form {
  /** True while a winning value is being entered. */
  busy = false;
  private readonly settled = new Map<string, HTMLElement>();
  /** The way on that was taken since the last field was settled. */
  private taken: { element: Element; retry: Retry; at: number } | undefined;
  /** The field being asked. `from` and `to` narrow a list that is too long for one round. */
  private asked: { element: HTMLElement; values: Value[]; from: number; to?: number } | undefined;
  private rounds = 0;

  constructor(private readonly changed: () => void) {}

  /** The first field that has not been voted on. */
  next(fields: Field[]): Field | undefined {
    const { settled, taken } = this;
    const refused = taken && performance.now() - taken.at > REFUSED_MS && taken.element.checkVisibility();
    for (const [name, element] of settled) {
      const field = fields.find((each) => each.name === name);
      // A setting may redraw its passage. After a way on, though, a new element is a new question.
      const isNew = field?.element !== element && (taken || (!field && fields.length === 0));
      const isRetry = refused && (taken.retry === 'all' || (taken.retry === 'typed' && field?.typed));
      if (isNew || isRetry) settled.delete(name);
      else if (field) settled.set(name, field.element);
    }
    if (refused) this.taken = undefined;
    return fields.find(({ name }) => !settled.has(name));
  }

  took(element: Element, retry: Retry): void {
    this.taken = { element, retry, at: performance.now() };
  }

  settle({ name, element }: Field): void {
    this.settled.set(name, element);
    this.taken = undefined;
    this.askAgain();
  }

  reopen(): void {
    this.settled.clear();
  }

  /** The vote on `field`. `fields` and `ways` are all of the passage's. */
  choiceFor(field: Field, fields: Field[], ways: FoundOption[]): FoundChoice {
    const { element, typed } = field;
    if (this.asked?.element !== element) this.asked = { element, values: field.values, from: 0 };
    const { asked } = this;
    const isLast = fields.every((each) => each === field || this.settled.has(each.name));
    const choose = (value: Omit<Value, 'label'>): void =>
      void this.set(field, value, isLast ? ways : undefined);
    // The host may be typing, which must not cost the round its suggestions.
    const values = (typed ? asked.values : field.values).slice(asked.from, asked.to);
    const size = values.length > MAX_OPTIONS ? Math.ceil(Math.sqrt(values.length)) : 1;
    const options = values.flatMap((value, index): FoundOption[] => {
      const last = values[Math.min(index + size, values.length) - 1] ?? value;
      if (index % size > 0) return [];
      if (last === value)
        return [
          { element, label: value.label, phrase: value.phrase, image: value.image, act: () => choose(value) },
        ];
      const narrow = (): void => {
        this.asked = { ...asked, from: asked.from + index, to: asked.from + index + size };
        this.rounds += 1;
      };
      return [{ element, label: `${tidy(value.label, 40)} – ${tidy(last.label, 40)}`, act: narrow }];
    });
    return {
      id: `${field.name} ${this.rounds}`,
      options,
      timing: 'waits',
      question: field.prompt,
      typed,
      answer: (text) => choose({ set: () => field.type?.(text) }),
    };
  }

  /** Enters a value. `ways` is given only for the passage's last field, after which the form may be submitted. */
  private async set(field: Field, value: Omit<Value, 'label'>, ways?: FoundOption[]): Promise<void> {
    this.busy = true;
    await value.set();
    this.busy = false;
    if (value.tentative) this.askAgain();
    else this.handIn(field, ways);
    this.changed();
  }

  private askAgain(): void {
    this.asked = undefined;
    this.rounds += 1;
  }

  private handIn(field: Field, ways: FoundOption[] | undefined): void {
    const { element, typed } = field;
    this.settle(field);
    const submit = ways && confirmationOf(field, ways);
    if (submit) {
      this.took(submit, 'all');
      click(submit);
    } else if (typed && ways?.length === 0) {
      pressKey(element, 'Enter');
      // A field that has been emptied is waiting for the next command.
      this.took(element, (element as HTMLInputElement).value ? 'none' : 'typed');
    }
  }
}
