/** The tunes and the sound effects that a take can call for. */
import type { Note } from './synth';

/** One note every `step` seconds; a pitch of 0 is a rest. */
export function run(pitches: number[], step: number, note: Omit<Note, 'pitch'>): Note[] {
  return pitches.flatMap((pitch, i) =>
    pitch ? [{ ...note, pitch, delay: (note.delay ?? 0) + i * step }] : [],
  );
}

export const HONK = { voice: 'reed', bend: -2, held: true, volume: 0.16 } as const;

export const EFFECTS = {
  steps: run([62, 57, 62, 57, 62], 0.15, { voice: 'flute', seconds: 0.06, bend: -6 }),
  pop: run([64], 0, { voice: 'flute', seconds: 0.14, bend: 22, volume: 0.5 }),
  hop: run([55], 0, { voice: 'chip', seconds: 0.35, bend: 20 }),
  ding: run([84], 0, { voice: 'flute', seconds: 0.8 }),
  doorbell: run([79, 75], 0.4, { voice: 'flute', seconds: 0.9, volume: 0.4 }),
  slide: run([86], 0, { voice: 'flute', seconds: 1, bend: -26, held: true, volume: 0.13 }),
  boom: run([62], 0, { voice: 'noise', seconds: 1.1, bend: -24, volume: 1.2 }),
  crash: [
    ...run([92], 0, { voice: 'noise', seconds: 0.4, bend: -30, volume: 0.4 }),
    ...run([45, 51.5, 64.3], 0, { voice: 'chip', seconds: 0.7 }),
  ],
  zap: run([92, 88, 94], 0.08, { voice: 'chip', seconds: 0.14, bend: -30 }),
  water: run([100], 0, { voice: 'noise', seconds: 1.9, held: true, volume: 0.05 }),
  beeps: run([81, 76, 84], 0.2, { voice: 'chip', seconds: 0.12, held: true, volume: 0.1 }),
  sparkle: run([76, 79, 84, 88, 91], 0.08, { voice: 'flute', seconds: 0.5 }),
  sigh: run([58, 57, 55], 0.5, { voice: 'bass', seconds: 0.45, bend: -1, held: true, volume: 0.08 }),
  siren: run([79, 73, 79, 73, 79, 73], 0.3, { voice: 'chip', seconds: 0.3, held: true, volume: 0.09 }),
  choir: run([60, 67, 72, 76, 79], 0.12, { voice: 'flute', seconds: 1.6, held: true, volume: 0.06 }),
  fanfare: [
    ...run([62, 65, 67, 68], 0.15, { voice: 'reed', seconds: 0.2 }),
    ...run([50, 62, 66, 69, 74], 0, { voice: 'bass', seconds: 1.6, delay: 0.6, volume: 0.13 }),
  ],
  serenade: [
    ...run([62, 66, 69, 66, 67, 71], 0.34, { ...HONK, seconds: 0.26 }),
    ...run([73.5], 0, { ...HONK, seconds: 1.1, delay: 2.1 }),
  ],
  megaHonk: run([50, 57], 0, { ...HONK, seconds: 1.1, volume: 0.22 }),
} satisfies Record<string, Note[]>;

export const TUNES = {
  prowl: {
    seconds: 4,
    notes: run([50, 0, 53, 0, 57, 56, 0, 53, 48, 0, 52, 0, 55, 57, 0, 49], 0.25, {
      voice: 'bass',
      seconds: 0.25,
      volume: 0.12,
    }),
  },
  thinking: {
    seconds: 4,
    notes: [
      ...run([50, 57, 50, 57, 46, 53, 45, 52], 0.5, { voice: 'bass', seconds: 0.3, volume: 0.12 }),
      ...run([0, 74, 0, 77, 0, 76, 74, 0, 0, 74, 0, 70, 0, 73, 76, 0], 0.25, {
        voice: 'flute',
        seconds: 0.2,
        volume: 0.09,
      }),
    ],
  },
  disco: {
    seconds: 2,
    notes: [
      ...run([55, 55, 55, 55], 0.5, { voice: 'flute', seconds: 0.16, bend: -24, volume: 0.5 }),
      ...run([43, 55, 43, 55, 48, 60, 50, 62], 0.25, { voice: 'bass', seconds: 0.22, volume: 0.16 }),
      ...run([79, 0, 74, 76, 0, 79, 0, 83, 81, 0, 79, 76, 0, 78, 81, 0], 0.125, {
        voice: 'chip',
        seconds: 0.16,
        volume: 0.09,
      }),
    ],
  },
} satisfies Record<string, { seconds: number; notes: Note[] }>;

export type Effect = keyof typeof EFFECTS;
export type Tune = keyof typeof TUNES;
