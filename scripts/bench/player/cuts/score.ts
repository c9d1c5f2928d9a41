import type { Span } from './film';
import type { Sighting } from './record';

function percentile(values: number[], share: number): number {
  return Math.round(values.toSorted((a, b) => a - b)[Math.ceil(values.length * share) - 1] ?? NaN);
}

const spread = (values: number[]): string =>
  `median ${percentile(values, 0.5)}, p95 ${percentile(values, 0.95)}`;

/**
 * - stray: pictures between two segments that belong to neither, and pictures shown ahead of their turn
 * - gap: how much longer than one frame it took from a segment's last picture to the next one's first
 * - hold: how much longer than one frame that first picture then stayed
 * - unseen: frames at the two sides of a cut that never reached the screen
 */
export function score(name: string, sightings: Sighting[], spans: Span[]): string {
  const cuts = { stray: 0, black: 0, gaps: [] as number[], holds: [] as number[], unseen: [] as number[] };
  const within = (index: number, frame = -1): boolean =>
    frame >= (spans[index]?.first ?? Infinity) && frame <= (spans[index]?.last ?? -1);
  let index = 0;
  let previous: Required<Sighting> | undefined;

  for (const [at, { atMs, frame }] of sightings.entries()) {
    if (index === spans.length - 1) break;
    if (frame !== undefined && previous && within(index + 1, frame)) {
      cuts.gaps.push(Math.max(0, atMs - previous.atMs - (spans[index]?.frameMs ?? 0)));
      cuts.holds.push(
        Math.max(0, (sightings[at + 1]?.atMs ?? atMs) - atMs - (spans[index + 1]?.frameMs ?? 0)),
      );
      cuts.unseen.push((spans[index]?.last ?? 0) - previous.frame + frame - (spans[index + 1]?.first ?? 0));
      index++;
    } else if (frame !== undefined && previous && within(index, frame) && frame < previous.frame)
      cuts.stray++;
    if (frame !== undefined && within(index, frame)) previous = { atMs, frame };
    else if (previous) cuts[frame === undefined ? 'black' : 'stray']++;
  }
  return (
    `${name}: ${cuts.gaps.length} jumps, ${cuts.stray} stray frames, ${cuts.black} black frames; ` +
    `gap ms ${spread(cuts.gaps)}; first-frame hold ms ${spread(cuts.holds)}; frames unseen ${spread(cuts.unseen)}`
  );
}
