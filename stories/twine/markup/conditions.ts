/** The conditions of a story's macros are never run. They are read only to tell the author which marks to write. */

/** A yes-or-no variable, and one of its two values. */
export interface Fact {
  name: string;
  isSo: boolean;
}

/** `other` is any condition that no mark can express, such as a sum or a click. */
export type Condition = Fact | 'other';

/** One branch of an if. */
export interface Branch {
  /** The conditions that must all be true for this branch to be taken. */
  conditions: Condition[];
  /** The tests of this branch and the earlier ones. A following `else` is taken when all of them are false. */
  tests: Condition[];
}

const YES_OR_NO =
  /^(not\s+|!\s*)?(?:\$|s\.)?([a-z]\w*)(?:\s*(is not|isnot|neq|!==?|is|eq|===?)\s*(true|false))?$/i;

/** More than an author would write marks for. */
const MOST_CONDITIONS = 16;
const LONGEST_CONDITION = 200;

export const joinedConditions = (first: Condition[], second: Condition[]): Condition[] =>
  first.length + second.length > MOST_CONDITIONS ? ['other'] : [...first, ...second];

function conditionIn(text: string): Condition {
  if (text.length > LONGEST_CONDITION) return 'other';
  const [, not, name, operator = '', value = 'true'] = YES_OR_NO.exec(text.trim()) ?? [];
  const denials = [not, /not|neq|!/i.test(operator), value.toLowerCase() === 'false'].filter(Boolean);
  return name ? { name, isSo: denials.length % 2 === 0 } : 'other';
}

const denied = (condition: Condition): Condition =>
  condition === 'other' ? condition : { ...condition, isSo: !condition.isSo };

/** Undefined if the macro is no part of an if. `earlier` are the tests of the branch that has just ended. */
export function branchOf(macro: string, text: string, earlier: Condition[]): Branch | undefined {
  const own = macro === 'unless' ? denied(conditionIn(text)) : conditionIn(text);
  if (macro === 'if' || macro === 'unless') return { conditions: [own], tests: [own] };
  if (macro === 'switch') return { conditions: ['other'], tests: ['other'] };
  if (macro !== 'else' && macro !== 'elseif') return undefined;
  const before = earlier.length > 0 ? earlier : ['other' as const];
  const added = text.trim() === '' ? [] : [own];
  return { conditions: joinedConditions(before.map(denied), added), tests: joinedConditions(before, added) };
}
