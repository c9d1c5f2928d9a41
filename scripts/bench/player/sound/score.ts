import type { Heard } from '../../../../tests/support/browser/ears';
import type { Sighting } from '../cuts/record';
import { percentile } from '../../measure';
import { CUTS, SLOT_MS, cutsAtOnce } from './film';

const BLOCK_MS = 10;
const IN_STEP_MS = 45;
/** The beep is seven times as loud as the hum, and the sound outside the segments five times. */
const BEEP_OVER_HUM = 7;

export interface Beep {
  atMs: number;
  /** How long after its flash it began. NaN when no flash was seen. */
  lateMs: number;
}

const humOf = (heard: Heard[]): number =>
  percentile(
    heard.map(({ levels }) => levels[0]),
    0.5,
  );

export function beepsIn(heard: Heard[], sightings: Sighting[]): Beep[] {
  const hum = humOf(heard);
  const flashes = sightings.filter(({ frame }) => frame).map(({ atMs }) => atMs);
  const beeps: Beep[] = [];
  for (const { atMs, levels } of heard) {
    if (levels[0] < 3 * hum || atMs < (beeps.at(-1)?.atMs ?? 0) + 200) continue;
    // The louder a block, the earlier in it the beep began.
    const share = Math.min(1, ((levels[0] / hum) ** 2 - 1) / (BEEP_OVER_HUM ** 2 - 1));
    const startMs = atMs + BLOCK_MS * (1 - share);
    const flashMs = flashes.find((each) => Math.abs(each - startMs) < SLOT_MS / 5) ?? NaN;
    beeps.push({ atMs: startMs, lateMs: startMs - flashMs });
  }
  return beeps;
}

export function lateness(beeps: Beep[]): string {
  const ms = beeps.map(({ lateMs }) => lateMs).filter(Number.isFinite);
  const [least, middle, most] = [1e-9, 0.5, 1].map((share) => percentile(ms, share).toFixed(0));
  const close = ms.filter((each) => Math.abs(each) <= IN_STEP_MS).length;
  return `median ${middle} ms, from ${least} to ${most}; ${close} of ${ms.length} beeps within ${IN_STEP_MS} ms`;
}

/** A cut lies between one segment's beep and the next one's. */
export function scoreCuts(heard: Heard[], beeps: Beep[]): string[] {
  const hum = humOf(heard);
  const cuts = beeps.slice(0, CUTS).map(({ atMs: fromMs }, index) => {
    const blocks = heard.filter(({ atMs }) => atMs > fromMs && atMs < (beeps[index + 1]?.atMs ?? 0));
    const quiet = blocks.map(({ levels }) => (levels[0] / hum) ** 2).filter((power) => power < 0.8);
    return {
      index,
      gapMs: quiet.reduce((sum, power) => sum + BLOCK_MS * (1 - power), 0),
      strayMs: BLOCK_MS * blocks.filter(({ levels }) => levels[1] > hum / 2).length,
    };
  });
  const gaps = (atOnce: boolean): string => {
    const ms = cuts.filter(({ index }) => cutsAtOnce(index) === atOnce).map(({ gapMs }) => gapMs);
    return `median ${percentile(ms, 0.5).toFixed(0)} ms, longest ${percentile(ms, 1).toFixed(0)} (${ms.length} cuts)`;
  };
  return [
    `silence at a segment's end: ${gaps(false)}`,
    `silence at an answer that cuts at once: ${gaps(true)}`,
    `sound from beyond a segment: at ${cuts.filter(({ strayMs }) => strayMs > 0).length} cuts, longest ${Math.max(...cuts.map(({ strayMs }) => strayMs))} ms`,
  ];
}
