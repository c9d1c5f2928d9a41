import {
  StoryError,
  type Expression,
  type Operator,
  type Rules,
  type Value,
  type Variables,
  type Write,
} from './story';

type Operand = Value | undefined;

const number = (operand: Operand): number => Number(operand) || 0;

/** A variable never written equals false, 0 and the empty string. */
const equal = (a: Operand, b: Operand): boolean => (a === undefined || b === undefined ? !a && !b : a === b);

const OPERATORS: Record<Operator, { operands?: number; apply: (operands: Operand[]) => Value }> = {
  not: { operands: 1, apply: ([a]) => !a },
  and: { apply: (all) => all.every(Boolean) },
  or: { apply: (all) => all.some(Boolean) },
  eql: { operands: 2, apply: ([a, b]) => equal(a, b) },
  gt: { operands: 2, apply: ([a, b]) => number(a) > number(b) },
  gte: { operands: 2, apply: ([a, b]) => number(a) >= number(b) },
  lt: { operands: 2, apply: ([a, b]) => number(a) < number(b) },
  lte: { operands: 2, apply: ([a, b]) => number(a) <= number(b) },
  sum: { apply: (all) => all.map(number).reduce((a, b) => a + b, 0) },
  mult: { apply: (all) => all.map(number).reduce((a, b) => a * b, 1) },
  max: { apply: (all) => all.map(number).reduce((a, b) => Math.max(a, b), number(all[0])) },
};

const isOperator = (name: string): name is Operator => Object.hasOwn(OPERATORS, name);

export const constant = (value: Value): Expression => ({ kind: 'value', value });
export const named = (name: string | number): Expression => ({ kind: 'precondition', name: String(name) });

/** Reads a condition or a written value. `where` names its place in the file, for messages. */
export function readExpression(raw: unknown, where: string): Expression {
  if (typeof raw === 'string' || typeof raw === 'number' || typeof raw === 'boolean') return constant(raw);
  if (raw === null) return constant(false);
  if (!Array.isArray(raw) || typeof raw[0] !== 'string')
    throw new StoryError(`${where} should be a value, or a list that starts with an operator.`);

  const [operator, ...operands] = raw as [string, ...unknown[]];
  const scope = /^(persistent|global|session)State$/.exec(operator)?.[1];
  if (scope || operator === 'precondition') {
    const [name] = operands;
    if (typeof name !== 'string' && typeof name !== 'number')
      throw new StoryError(`${where} has "${operator}" with no name after it.`);
    return scope ? { kind: 'variable', name: `${scope}.${name}` } : named(name);
  }
  if (!isOperator(operator)) throw new StoryError(`${where} uses the unknown operator "${operator}".`);
  const wanted = OPERATORS[operator].operands ?? operands.length;
  if (operands.length !== wanted)
    throw new StoryError(`${where} gives "${operator}" ${operands.length} operands; it takes ${wanted}.`);
  return { kind: 'operation', operator, operands: operands.map((each) => readExpression(each, where)) };
}

/** Evaluates against one set of variables. Each named precondition is worked out once. */
export function evaluator(rules: Rules, variables: Variables): (expression: Expression) => Operand {
  const known = new Map<string, Operand>();
  return function evaluate(expression): Operand {
    switch (expression.kind) {
      case 'value':
        return expression.value;
      case 'variable':
        return variables[expression.name];
      case 'operation':
        return OPERATORS[expression.operator].apply(expression.operands.map(evaluate));
      case 'precondition': {
        const { name } = expression;
        if (!known.has(name)) known.set(name, evaluate(rules.preconditions.get(name) ?? constant(false)));
        return known.get(name);
      }
    }
  };
}

const scratchCopies = new WeakSet<Variables>();

/** A copy that `applyWrites` changes in place. It is for a caller that never looks back at earlier values. */
export function scratchCopyOf(variables: Variables): Variables {
  const copy = { ...variables };
  scratchCopies.add(copy);
  return copy;
}

/** Every value is worked out from the variables as they were before any of these writes. */
export function applyWrites(rules: Rules, variables: Variables, writes: Write[]): Variables {
  if (writes.length === 0) return variables;
  const evaluate = evaluator(rules, variables);
  const written = writes.map(({ variable, value }) => [variable, evaluate(value) ?? false] as const);
  if (scratchCopies.has(variables)) return Object.assign(variables, Object.fromEntries(written));
  // The variables are copied only when one changes, so that a story which loops does not copy them on every lap.
  if (written.every(([name, value]) => variables[name] === value)) return variables;
  return { ...variables, ...Object.fromEntries(written) };
}
