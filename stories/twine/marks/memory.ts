/** What a story remembers: reads `{remember}` and `{if}`, and turns them into the engine's writes and conditions. */
import { nameKey } from '../../../shared/text/file-names';
import { constant } from '../../engine/expression';
import type { Expression, Operator, Write } from '../../engine/story';
import type { Fact } from '../markup/conditions';

/** A counter goes up or down `by` an amount, or is set `to` one. */
export type Change = Fact | { name: string; by: number } | { name: string; to: number };

type Relation = 'gt' | 'gte' | 'lt' | 'lte' | 'eql';

/** A counter against a number, or against the counter of that name. */
type Comparison = Fact & { relation: Relation; other: number | string };

/** One `{if}`. */
export type Need = Fact | Comparison | { joinedBy: 'and' | 'or'; parts: Need[]; isSo: boolean };

const NAME = /^[\p{L}\p{N}][\p{L}\p{M}\p{N} _'’-]*$/u;
const AMOUNT = /^[-+]?\d{1,9}$/;
/** A minus needs a space before it, because "door-2" is a name. */
const CHANGE = /^(.+?) ?(?:(\+=?|(?<= )-|-=|=) ?([-+]?\d{1,9})|(\+\+|--))$/;
const COMPARISON = /^([^<>=!≤≥≠]+)([<>=!]=|[<>=≤≥≠])([^<>=!≤≥≠]+)$/;
const RELATIONS: Record<string, Relation> = {
  '>': 'gt',
  '>=': 'gte',
  '≥': 'gte',
  '<': 'lt',
  '<=': 'lte',
  '≤': 'lte',
};

const tidied = (text: string): string => nameKey(text).replace(/[−–]/g, '-');

/** Reads what follows `remember` or `forget`. Undefined if it makes no sense. */
export function readChange(
  text: string,
  isRemembered: boolean,
  wholeNames: ReadonlySet<string>,
): Change | undefined {
  if (wholeNames.has(tidied(text))) return { name: tidied(text), isSo: isRemembered };
  const [, name = tidied(text), sign, amount = '1', twice] = CHANGE.exec(tidied(text)) ?? [];
  const operator = (sign ?? twice)?.[0];
  if (!NAME.test(name) || (operator && !isRemembered)) return undefined;
  if (!operator) return { name, isSo: isRemembered };
  return operator === '='
    ? { name, to: Number(amount) }
    : { name, by: Number(`${operator}1`) * Number(amount) };
}

function readTest(text: string): Need | undefined {
  const test = text.replace(/^not /, '');
  const isSo = test === text;
  if (NAME.test(test)) return { name: test, isSo };
  const [name = '', sign = '', other = ''] = COMPARISON.exec(test)?.slice(1).map(tidied) ?? [];
  if (!NAME.test(name) || !(AMOUNT.test(other) || NAME.test(other))) return undefined;
  // "=" and "==" are the same, and "!=" is their opposite.
  const relation = RELATIONS[sign] ?? 'eql';
  return {
    name,
    isSo: isSo !== /[!≠]/.test(sign),
    relation,
    other: AMOUNT.test(other) ? Number(other) : other,
  };
}

/** Reads what follows `if`. "And" binds more tightly than "or". A name in `wholeNames` is not split at either. */
export function readNeed(written: string, wholeNames: ReadonlySet<string>): Need | undefined {
  const text = tidied(written.replaceAll('&&', ' and ').replaceAll('||', ' or '));
  if (wholeNames.has(text.replace(/^not /, ''))) return readTest(text);
  for (const joinedBy of ['or', 'and'] as const) {
    const texts = text.split(joinedBy === 'or' ? ' or ' : / and |,/);
    if (texts.length === 1) continue;
    const parts = texts.flatMap((part) => readNeed(part, wholeNames) ?? []);
    return parts.length === texts.length ? { joinedBy, parts, isSo: true } : undefined;
  }
  return readTest(text);
}

/**
 * The names that these passages remember and that must not be taken apart: "salt and pepper" is not two tests, and
 * "room - 2" is no counter if an `{if}` asks about that very name.
 */
export function wholeNamesIn(texts: string[]): Set<string> {
  const after = (mark: RegExp): string[] =>
    texts.flatMap((text) => [...text.matchAll(mark)]).map(([, rest = '']) => tidied(rest));
  const tested = new Set(
    after(/\{[ \t]*(?:if|unless):?([^{}\]\n]*)/gi).map((test) => test.replace(/^not /, '')),
  );
  return new Set(
    after(/\{[ \t]*(?:remember|forget):?([^{}\]\n]*)/gi).filter(
      (name) => NAME.test(name) && (CHANGE.test(name) ? tested.has(name) : / (and|or) /.test(name)),
    ),
  );
}

/** Every name that a condition asks about. */
export function namesIn(need: Need): string[] {
  if ('parts' in need) return need.parts.flatMap(namesIn);
  return 'other' in need && typeof need.other === 'string' ? [need.name, need.other] : [need.name];
}

const variableOf = (name: string): string => `persistent.${name}`;
const valueOf = (name: string): Expression => ({ kind: 'variable', name: variableOf(name) });

export const operation = (operator: Operator, ...operands: Expression[]): Expression => ({
  kind: 'operation',
  operator,
  operands,
});

function testOf(need: Need): Expression {
  if ('parts' in need) return operation(need.joinedBy, ...need.parts.map(conditionOf));
  if (!('relation' in need)) return valueOf(need.name);
  // A sum makes a number of what was remembered or forgotten as a plain yes or no.
  const sides = [need.name, need.other].map((side) =>
    typeof side === 'number' ? constant(side) : operation('sum', valueOf(side)),
  );
  return operation(need.relation, ...sides);
}

export const conditionOf = (need: Need): Expression =>
  need.isSo ? testOf(need) : operation('not', testOf(need));

/** The engine makes a set of writes all at once, so changes to one name are first added up, in their order. */
export function writesOf(changes: Change[]): Write[] {
  const totals = new Map<string, { from?: number | boolean; by?: number }>();
  for (const change of changes) {
    const { from, by = 0 } = totals.get(change.name) ?? {};
    if ('by' in change) totals.set(change.name, { from, by: by + change.by });
    else totals.set(change.name, { from: 'to' in change ? change.to : change.isSo });
  }
  return [...totals].map(([name, { from, by }]) => {
    const start = from === undefined ? valueOf(name) : constant(from);
    return {
      variable: variableOf(name),
      value: by === undefined ? start : operation('sum', start, constant(by)),
    };
  });
}
