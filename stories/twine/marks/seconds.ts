/** Times as an author writes them, in marks and after a clip's `#t=`. */

/** The part of a clip that plays, in the file's own time. With no `toMs` it plays to its end. */
export interface Trim {
  fromMs: number;
  toMs?: number;
}

/** Reads "12.5", "12,5 s", "1:05" or "0:01:05.5" into milliseconds. */
export function readSeconds(text: string): number | undefined {
  const [, clock] = /^((?:\d{1,2}:){0,2}\d{0,5}(?:[.,]\d+)?) ?(?:s|secs?|seconds?)?$/i.exec(text) ?? [];
  if (!clock || clock.endsWith(':')) return undefined;
  const parts = clock.replace(',', '.').split(':');
  return Math.round(1000 * parts.reduce((sum, part) => sum * 60 + Number(part), 0));
}

/** What follows `#t=` in an address, if it has that. */
export const trimTextIn = (address: string): string | undefined =>
  /#(?:[^#]*&)?t=([^&#]*)/.exec(address)?.[1];

const LIKE_TRIM = /([#?&] ?(t|time|trim|start) ?[=:]? ?|#)(npt:)?,?\d{1,5}([.,:s-][\d.,:s -]*)?($|[&#])/i;

/** True for an address that was meant to be trimmed and is not, as with `?t=2,4` or `#T=2,4`. */
export const hasMistypedTrim = (address: string): boolean =>
  trimTextIn(address) === undefined && LIKE_TRIM.test(address.slice(-100));

/** Reads "2,4", "2" or ",4". Undefined unless the end comes after the start. */
export function readTrim(text: string): Trim | undefined {
  const [from = '', to, ...more] = text.replace(/^npt:/, '').split(',');
  const fromMs = from === '' && to ? 0 : readSeconds(from.trim());
  if (fromMs === undefined || more.length > 0) return undefined;
  if (!to) return { fromMs };
  const toMs = readSeconds(to.trim()) ?? 0;
  return toMs > fromMs ? { fromMs, toMs } : undefined;
}

/** The part that plays of a clip this long. A trim that starts after the clip has ended is ignored. */
export function playedPart(trim: Trim | undefined, clipMs: number): Required<Trim> {
  const { fromMs = 0, toMs = clipMs } = trim && trim.fromMs < clipMs ? trim : {};
  return { fromMs, toMs: Math.min(toMs, clipMs) };
}
