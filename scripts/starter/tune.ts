/** Music that loops under a story, played on the demo's synthesizer. */
import { SAMPLE_RATE, Track, type Note } from '../demo/synth';

export interface Part extends Omit<Note, 'pitch'> {
  /** A MIDI note number for each step, or a dot for a rest. Bar lines are only for the reader. A short part repeats. */
  notes: string;
}

export interface Tune {
  stepSeconds: number;
  parts: Part[];
}

const ECHO = { seconds: 0.31, strength: 0.3 };
const RINGS_ON_SECONDS = 4;

/** One time through. What rings on past the end is heard at the start, so that the join is smooth. */
export function samplesOf({ stepSeconds, parts }: Tune): Float32Array {
  const scored = parts.map(({ notes, ...sound }) => ({ sound, steps: notes.match(/\d+|\./g) ?? [] }));
  const length = Math.max(...scored.map(({ steps }) => steps.length));
  const track = new Track(length * stepSeconds + RINGS_ON_SECONDS);
  for (const { sound, steps } of scored)
    for (let step = 0; step < length; step++) {
      const pitch = Number(steps[step % steps.length]);
      if (!pitch) continue;
      track.play(step * stepSeconds, { ...sound, pitch });
      track.play(step * stepSeconds + ECHO.seconds, {
        ...sound,
        pitch,
        volume: (sound.volume ?? 0) * ECHO.strength,
      });
    }
  const end = Math.round(length * stepSeconds * SAMPLE_RATE);
  return track.samples.slice(0, end).map((sample, i) => Math.tanh(sample + (track.samples[end + i] ?? 0)));
}
