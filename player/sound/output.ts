/** A little more than the minimum latency, so that a busy computer does not crackle. */
const BUFFER_SECONDS = 0.02;

/** A picture is seen a little after its time, and early sound is noticed sooner than late sound. */
const PICTURE_LAG_SECONDS = 0.01;

/** The audio context that plays decoded sound, and its clock. */
export class Output {
  readonly input: GainNode;
  private readonly context: AudioContext;

  /** Give the track's own sample rate, so that the browser resamples the mix once and not each piece. */
  constructor(sampleRate: number) {
    this.context = new AudioContext({ sampleRate, latencyHint: BUFFER_SECONDS });
    this.input = new GainNode(this.context);
    this.input.connect(this.context.destination);
  }

  /** The audio clock's time for what is heard with the picture of this instant. Undefined until it runs. */
  get heardSeconds(): number | undefined {
    const { contextTime, performanceTime } = this.context.getOutputTimestamp();
    if (this.context.state !== 'running' || !contextTime || !performanceTime) return undefined;
    return contextTime + (performance.now() - performanceTime) / 1000 + PICTURE_LAG_SECONDS;
  }

  /** Whether the browser allows no sound until someone has clicked the page. */
  get isRefused(): boolean {
    return this.context.state === 'suspended' && !navigator.userActivation.hasBeenActive;
  }

  wake(): void {
    if (this.context.state !== 'running') this.context.resume().catch(() => {});
  }

  close(): void {
    void this.context.close();
  }
}
