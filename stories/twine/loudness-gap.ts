export interface LoudnessGap {
  quiet: string;
  loud: string;
  /** Rounded. */
  decibels: number;
}

/** The quietest and the loudest of the clips above `silence`, if at least `noticedDb` lie between them. */
export function loudnessGap(
  levels: Iterable<readonly [name: string, level: number]>,
  silence: number,
  noticedDb: number,
): LoudnessGap | undefined {
  const heard = [...levels].filter(([, level]) => level > silence).sort((a, b) => a[1] - b[1]);
  const [[quiet, low] = ['', 0], [loud, high] = ['', 0]] = [heard[0], heard.at(-1)];
  return high - low < noticedDb ? undefined : { quiet, loud, decibels: Math.round(high - low) };
}
