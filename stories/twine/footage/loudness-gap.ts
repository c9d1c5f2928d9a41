export interface LoudnessGap {
  quiet: string;
  loud: string;
  /** Rounded. */
  decibels: number;
}

/** Finds the quietest and the loudest clip, ignoring silent ones. Undefined if they differ by less than `noticedDb`. */
export function loudnessGap(
  levels: Iterable<readonly [name: string, level: number]>,
  silence: number,
  noticedDb: number,
): LoudnessGap | undefined {
  const heard = [...levels].filter(([, level]) => level > silence).sort((a, b) => a[1] - b[1]);
  const [[quiet, low] = ['', 0], [loud, high] = ['', 0]] = [heard[0], heard.at(-1)];
  return high - low < noticedDb ? undefined : { quiet, loud, decibels: Math.round(high - low) };
}
