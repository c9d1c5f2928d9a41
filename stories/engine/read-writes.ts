import * as v from 'valibot';
import { constant, named, readExpression } from './expression';
import { dig, fields, mapEntries, name, shaped } from './shape';
import type { Expression, Write } from './story';

export const SCOPES = ['persistent', 'global', 'session'];

/** Reads `{persistent: {…}, global: {…}}`. */
export function readWrites(data: unknown, where: string): Write[] {
  return SCOPES.flatMap((scope) => {
    const at = `${where}.${scope}`;
    const values = mapEntries(shaped(v.nullish(fields, {}), dig(data, scope), at), at, readExpression);
    return [...values].map(([key, value]) => ({ variable: `${scope}.${key}`, value }));
  });
}

export const readImpression = (owner: unknown, where: string): Write[] =>
  readWrites(dig(owner, 'impressionData', 'data'), `${where}.impressionData.data`);

/** A condition given in place, or by the name of a precondition. */
export const readCondition = (raw: unknown, where: string): Expression =>
  typeof raw === 'string' || typeof raw === 'number' ? named(raw) : readExpression(raw, where);

const GateFields = v.object({ precondition: v.optional(v.unknown()), preconditionId: v.optional(name) });

/** An object's `precondition` and `preconditionId`: whichever it has must pass. */
export function readGate(owner: unknown, where: string): Expression {
  const { precondition, preconditionId } = shaped(GateFields, owner, where);
  const inline = readCondition(precondition ?? true, `${where}.precondition`);
  const byName = preconditionId ? named(preconditionId) : constant(true);
  return { kind: 'operation', operator: 'and', operands: [inline, byName] };
}
