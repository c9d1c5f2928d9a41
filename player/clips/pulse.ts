import { play, unload } from '../video/element';

const SAMPLE_RATE = 8000;
const LENGTH_SECONDS = 11 * 60;
/** It is rewound rarely, because the page agent takes the same options at an earlier time for a replayed choice.
 * The rest of its length is room for the longest countdown. */
const REWIND_AFTER_SECONDS = 5 * 60;
const SILENT_SAMPLE = 128;

/** A WAV file with one channel of 8-bit samples. */
function silence(): Blob {
  const size = SAMPLE_RATE * LENGTH_SECONDS;
  const second = new Blob([new Uint8Array(SAMPLE_RATE).fill(SILENT_SAMPLE)]);
  const format = [16, 0x0001_0001, SAMPLE_RATE, SAMPLE_RATE, 0x0008_0001];
  const header = [
    'RIFF',
    Uint32Array.of(36 + size),
    'WAVEfmt ',
    Uint32Array.from(format),
    'data',
    Uint32Array.of(size),
  ];
  return new Blob([...header, ...Array<Blob>(LENGTH_SECONDS).fill(second)], { type: 'audio/wav' });
}

/**
 * The extension and the phones pause and time a page's <video>. A still, a title card and a held frame have none
 * that runs, so a film of clips gives them this one, which plays silence throughout.
 */
export class Pulse {
  readonly video = document.createElement('video');
  private totalMs = 0;
  private lastMs = 0;

  constructor() {
    Object.assign(this.video, { hidden: true, muted: true, loop: true, src: URL.createObjectURL(silence()) });
    this.video.toggleAttribute('data-vote-video', true);
  }

  /** The total time played, which a rewind does not reduce. */
  get elapsedMs(): number {
    const ms = this.video.currentTime * 1000;
    this.totalMs += Math.max(0, ms - this.lastMs);
    this.lastMs = ms;
    return this.totalMs;
  }

  /** Muted only if it must be: browsers pause a muted video in a hidden tab. */
  play(): void {
    const { video } = this;
    if (!video.paused) return;
    video.muted = false;
    play(video, () => play(Object.assign(video, { muted: true }), () => {}));
  }

  /** Call while no choice is near, so that the pulse never loops in the middle of a countdown. */
  rewindIfDue(): void {
    if (this.video.currentTime > REWIND_AFTER_SECONDS) this.video.currentTime = 0;
  }

  dispose(): void {
    const { src } = this.video;
    unload(this.video);
    URL.revokeObjectURL(src);
  }
}
