/** Mixes surround sound down to stereo. The centre channel carries the speech, so it is kept loudest. */

type Gains = readonly [left: number, right: number];

const CENTRE: Gains = [0.75, 0.75];
const FRONT: Gains[] = [
  [0.55, 0],
  [0, 0.55],
];
const BEHIND: Gains[] = [
  [0.35, 0],
  [0, 0.35],
];
const BACK_CENTRE: Gains = [0.25, 0.25];
/** The low-frequency channel is dropped: a television's loudspeakers would only distort it. */
const RUMBLE: Gains = [0, 0];

/** By the number of channels. Three or four can be laid out in several ways, so none of those is dropped. */
const LAYOUTS: Record<number, Gains[]> = {
  1: [[1, 1]],
  2: [
    [1, 0],
    [0, 1],
  ],
  3: [...FRONT, CENTRE],
  4: [...FRONT, CENTRE, BACK_CENTRE],
  5: [...FRONT, CENTRE, ...BEHIND],
  7: [...FRONT, CENTRE, RUMBLE, BACK_CENTRE, ...BEHIND],
};
const SURROUND = [...FRONT, CENTRE, RUMBLE, ...BEHIND, ...BEHIND];

/** Above this, a sum of loud channels is bent to stay under full scale, rather than clipped. */
const KNEE = 0.8;

function limited(sample: number): number {
  const over = Math.abs(sample) - KNEE;
  return over <= 0 ? sample : Math.sign(sample) * (KNEE + (1 - KNEE) * Math.tanh(over / (1 - KNEE)));
}

/** The channels come in the usual order: left, right, centre, low effects, and those behind. */
export function downmix(channels: Float32Array[], side: 0 | 1): Float32Array<ArrayBuffer> {
  const mixed = new Float32Array(channels[0]?.length ?? 0);
  for (const [index, samples] of channels.entries()) {
    const gain = (LAYOUTS[channels.length] ?? SURROUND)[index]?.[side];
    if (gain)
      for (let at = 0; at < mixed.length; at++) mixed[at] = (mixed[at] ?? 0) + gain * (samples[at] ?? 0);
  }
  return channels.length > 2 ? mixed.map(limited) : mixed;
}
