/** A stretch of sound, ready to play. Its times are the film's. */
export interface Piece {
  startMs: number;
  endMs: number;
  buffer: AudioBuffer;
}

export interface Decoder {
  sampleRate: number;
  pieces(fromMs: number): AsyncGenerator<Piece, void>;
  close(): void;
}

/** How far ahead to decode: enough to play on while the page is busy. */
const AHEAD_MS = 3000;
const BEHIND_MS = 500;
/** Up to this far past what is decoded, decoding on is quicker than starting again from there. */
const REACH_MS = 2000;
/** After a damaged packet, decoding starts again this much further on. */
const SKIP_MS = 300;

/** Sound decoded from one place in the film onwards. It holds only the few seconds around the time last given to `moveTo`. */
export class DecodedAudio {
  pieces: Piece[] = [];
  /** Failures since the last good piece. */
  failures = 0;

  private decodedMs: number;
  private stream?: AsyncGenerator<Piece, void>;
  private isFilling = false;
  private isClosed = false;

  constructor(
    private readonly decoder: Pick<Decoder, 'pieces'>,
    private atMs: number,
    private readonly onProgress: () => void,
  ) {
    this.decodedMs = atMs;
    this.moveTo(atMs);
  }

  reaches(ms: number): boolean {
    return ms >= Math.min(this.atMs, this.pieces[0]?.startMs ?? Infinity) && ms <= this.decodedMs + REACH_MS;
  }

  isReadyAt(ms: number): boolean {
    return this.reaches(ms) && ms < this.decodedMs;
  }

  moveTo(ms: number): void {
    this.atMs = ms;
    this.pieces = this.pieces.filter(({ endMs }) => endMs > ms - BEHIND_MS);
    if (!this.isFilling) void this.fill();
  }

  close(): void {
    this.isClosed = true;
    this.stream?.return().catch(() => {});
  }

  private async fill(): Promise<void> {
    this.isFilling = true;
    while (!this.isClosed && this.decodedMs < this.atMs + AHEAD_MS) {
      try {
        const { value } = await (this.stream ??= this.decoder.pieces(this.decodedMs)).next();
        if (value) this.pieces.push(value);
        this.decodedMs = value?.endMs ?? Infinity;
        this.failures = 0;
      } catch {
        this.stream = undefined;
        this.decodedMs += SKIP_MS;
        this.failures++;
      }
      if (!this.isClosed) this.onProgress();
    }
    this.isFilling = false;
  }
}
