import type { Share } from '../../shared/protocol/down';
import { type PastParty, filedRounds } from './history';

const COLUMNS = ['party', 'round', 'time', 'question', 'option', 'votes', 'weight', 'won', 'decided by'];

/** Spreadsheets run a cell that starts with one of these, in ASCII or full width, even inside quotes. */
const FORMULA = /^[\s\p{Cf}]*[=+\-@＝＋－＠]|^[\t\r]/u;

/** A spreadsheet set to split on semicolons or tabs ignores our quotes, so what follows those is guarded too. */
function cell(value: string | number): string {
  if (typeof value === 'number') return String(value);
  const guarded = value.replace(/([;\t\r\n])([\s"]*[=+\-@＝＋－＠])/g, "$1'$2");
  return `"${FORMULA.test(value) ? "'" : ''}${guarded.replaceAll('"', '""')}"`;
}

/** ISO 8601 in this computer's time zone, so that an evening keeps its date. */
function localTime(at: number): string {
  const aheadMs = -60_000 * new Date(at).getTimezoneOffset();
  const hoursAndMinutes = new Date(Math.abs(aheadMs)).toISOString().slice(11, 16);
  const zone = aheadMs === 0 ? 'Z' : (aheadMs < 0 ? '-' : '+') + hoursAndMinutes;
  return new Date(at + aheadMs).toISOString().replace('Z', zone);
}

/**
 * One row for each option of each round. The column `party` holds the title that the round belongs to. The byte-order
 * mark makes Excel read the file as UTF-8.
 */
export function toCsv(party: PastParty): string {
  const rounds = filedRounds(party);
  const hadAudience = rounds.some(({ split }) => split.some(({ audience }) => audience !== undefined));
  const hadRevote = rounds.some(({ split }) => split.some(({ first }) => first));
  const header = [
    ...COLUMNS,
    ...(hadAudience ? ['audience'] : []),
    ...(hadRevote ? ['first votes', 'first weight'] : []),
  ];
  const rows = rounds.flatMap(({ title, number, at, question, split, winner, how }) =>
    (split.length > 0 ? split : [{ pick: '', label: '', votes: 0, weight: 0 }]).map(
      ({ pick, label, votes, weight, audience = 0, first }: Share) => [
        title,
        number,
        localTime(at),
        question,
        label,
        votes,
        weight,
        pick === winner ? 'yes' : 'no',
        how,
        ...(hadAudience ? [audience] : []),
        ...(hadRevote ? [first?.votes ?? '', first?.weight ?? ''] : []),
      ],
    ),
  );
  return `\uFEFF${[header, ...rows].map((row) => row.map(cell).join(',')).join('\r\n')}\r\n`;
}
