/** The name of a party's export, without an extension. The date is the host's own, as the list shows it. */
export function exportName(startedAt: number): string {
  const date = new Date(startedAt);
  const parts = [date.getFullYear(), date.getMonth() + 1, date.getDate()];
  return `party-${parts.map((part) => String(part).padStart(2, '0')).join('-')}`;
}
