/** A take's sound: its music, its effects and the characters' voices. */
import { EFFECTS, HONK, TUNES, run } from './sounds';
import { Track, type Note } from './synth';
import type { Line, Take } from './take';

const SYLLABLE_SECONDS = 0.11;
const syllables = (line: Line): number[] =>
  [...line.text.matchAll(/[aeiouy\d]+/gi)].map(({ index }) => index);
const isSung = (line: Line): boolean => line.text.startsWith('♪');

/** How long a line's speaker is heard, which is less than the time its bubble stays up. */
export function speakingSeconds(line: Line): number {
  return isSung(line) ? line.end - line.start : Math.max(0.4, syllables(line).length * SYLLABLE_SECONDS);
}

/** Nobody says real words: each syllable is a blip, and the goose honks. */
function babble(line: Line): Note[] {
  if (isSung(line)) return [];
  if (line.speaker === 'goose')
    return [{ ...HONK, pitch: 65, seconds: 0.32, bend: line.text.endsWith('?') ? 5 : -2 }];
  const isRobot = line.speaker === 'robot';
  const pitches = syllables(line).map(
    (at) => (isRobot ? 55 : 66) + ((line.text.charCodeAt(at) + at) % 4) * 2,
  );
  return run(pitches, SYLLABLE_SECONDS, {
    voice: isRobot ? 'chip' : 'bass',
    seconds: 0.09,
    bend: isRobot ? 0 : -3,
    held: true,
    volume: 0.1,
  });
}

/** One segment's sound. Nothing rings on past its end, as the next in the file may not be the next played. */
export function soundtrack(take: Take): Float32Array {
  const track = new Track(take.now);
  for (const { start, effect } of take.effects) for (const note of EFFECTS[effect]) track.play(start, note);
  for (const line of take.lines) for (const note of babble(line)) track.play(line.start, note);
  take.tunes.forEach(({ start, tune }, i) => {
    if (tune === 'silence') return;
    const end = take.tunes[i + 1]?.start ?? take.now;
    for (let bar = start; bar < end; bar += TUNES[tune].seconds) {
      for (const note of TUNES[tune].notes) if (bar + (note.delay ?? 0) < end) track.play(bar, note);
    }
  });
  return track.samples.map(Math.tanh);
}
