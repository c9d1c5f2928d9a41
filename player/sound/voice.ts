import type { DecodedAudio } from './decoded-audio';

/** Ties the film's clock to the audio clock: film time `ms` is heard at `seconds`. */
export interface Anchor {
  ms: number;
  seconds: number;
  speed: number;
}

/** Too short to hear as a fade, and long enough to avoid a click. */
const FADE_SECONDS = 0.006;
/** What is scheduled closer than this to the audio clock may come too late for it. */
const MARGIN_SECONDS = 0.004;

/** Plays decoded audio at one unchanging anchor. To move the sound, stop this voice and start another. */
export class Voice {
  private readonly fade: GainNode;
  private readonly gate: GainNode;
  private readonly playing = new Set<AudioBufferSourceNode>();
  private readonly anchor: Anchor;
  private scheduledMs: number;
  private untilMs = Infinity;

  constructor(
    private readonly output: AudioNode,
    anchor: Anchor,
    fromMs: number,
  ) {
    const { context } = output;
    // Pieces join without a seam only if each starts on a whole sample.
    const zero = Math.round((anchor.seconds - anchor.ms / 1000 / anchor.speed) * context.sampleRate);
    this.anchor = { ms: 0, seconds: zero / context.sampleRate, speed: anchor.speed };
    const start = Math.max(this.soon, this.secondsAt(fromMs));
    this.scheduledMs = this.msAt(start);
    this.fade = new GainNode(context, { gain: 0 });
    this.gate = new GainNode(context);
    this.fade.gain.setValueAtTime(0, start).linearRampToValueAtTime(1, start + FADE_SECONDS);
    this.fade.connect(this.gate).connect(output);
  }

  get speed(): number {
    return this.anchor.speed;
  }

  msAt(seconds: number): number {
    return (seconds - this.anchor.seconds) * 1000 * this.speed;
  }

  secondsAt(ms: number): number {
    return this.anchor.seconds + ms / 1000 / this.speed;
  }

  /** Schedules silence from this film time, so that the sound stops even if the page is busy. */
  endAt(ms: number): void {
    if (ms === this.untilMs) return;
    this.untilMs = ms;
    const { gain } = this.gate;
    gain.cancelScheduledValues(0).setValueAtTime(1, 0);
    if (ms === Infinity) return;
    const end = Math.max(FADE_SECONDS, this.secondsAt(ms));
    gain.setValueAtTime(1, end - FADE_SECONDS).linearRampToValueAtTime(0, end);
  }

  endWithin(ms: number): void {
    this.endAt(Math.min(this.untilMs, this.msAt(this.soon) + ms));
  }

  /** Schedules the pieces that were decoded since the last call. */
  feed({ pieces }: DecodedAudio): void {
    for (const { startMs, endMs, buffer } of pieces) {
      const fromMs = Math.max(startMs, this.scheduledMs - 0.001, this.msAt(this.soon));
      if (endMs <= fromMs + 0.01 || fromMs >= this.untilMs) continue;
      const node = new AudioBufferSourceNode(this.output.context, { buffer, playbackRate: this.speed });
      node.onended = () => this.forget(node);
      node.connect(this.fade);
      node.start(this.secondsAt(fromMs), (fromMs - startMs) / 1000);
      this.playing.add(node);
      this.scheduledMs = endMs;
    }
  }

  stop(): void {
    const { soon, fade, gate } = this;
    fade.gain.cancelScheduledValues(soon).setTargetAtTime(0, soon, FADE_SECONDS / 3);
    for (const node of this.playing) node.stop(soon + 2 * FADE_SECONDS);
    setTimeout(() => gate.disconnect(), 1000);
  }

  private get soon(): number {
    return this.output.context.currentTime + MARGIN_SECONDS;
  }

  private forget(node: AudioBufferSourceNode): void {
    node.disconnect();
    this.playing.delete(node);
  }
}
