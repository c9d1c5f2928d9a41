import type { RosterEntry } from '../../shared/protocol/down';
import type { Waiting } from '../../shared/protocol/parts';

const MOST_OF_A_KIND = 8;

export interface ApprovalRow extends Waiting {
  key: string;
  guest: string;
  name: string;
}

export const waitingIn = (roster: RosterEntry[]): ApprovalRow[] =>
  roster.flatMap(({ id, name, waiting = [] }) =>
    waiting.map((each) => ({ ...each, key: id + each.kind + each.text, guest: id, name })),
  );

/**
 * Rows that are shown keep their order, and new ones go below them, so an arrival moves nothing. Each kind has its own
 * limit, so that a queue of names cannot hide a suggestion whose round will close.
 */
export function nextRows(shown: ApprovalRow[], waiting: ApprovalRow[]): ApprovalRow[] {
  const byKey = new Map(waiting.map((row) => [row.key, row]));
  const rows = new Set(shown.flatMap(({ key }) => byKey.get(key) ?? []));
  for (const kind of ['suggestion', 'name']) {
    const ofKind = new Set([...rows, ...waiting].filter((row) => row.kind === kind));
    for (const row of [...ofKind].slice(0, MOST_OF_A_KIND)) rows.add(row);
  }
  return [...rows];
}
