import type { CueReader } from '../../stories/container/container';
import type { Cue, Subtitles } from '../../stories/subtitles/cue';
import { inReadingOrder } from '../../stories/subtitles/right-to-left';

const STRETCH_MS = 10_000;
const RETRY_AFTER_MS = 5000;

/** A track inside the video, read a stretch at a time as the film comes near it. */
export class InsideTrack {
  private reader: CueReader;
  private cues: Cue[] = [];
  private unreadable = 0;
  private readonly stretchesRead = new Set<number>();
  private wanted: number[] = [];
  private isReading = false;
  private failedAt = -Infinity;

  constructor(
    private readonly open: () => CueReader,
    private readonly onRead: (sofar: Subtitles | Error) => void,
  ) {
    this.reader = open();
  }

  /** Call often, with the times that the film is at or may jump to, the most pressing first. */
  follow(timesMs: number[]): void {
    const stretches = timesMs.map((ms) => Math.floor(Math.max(0, ms) / STRETCH_MS));
    this.wanted = [...stretches, ...stretches.map((stretch) => stretch + 1)];
    if (!this.isReading && performance.now() - this.failedAt > RETRY_AFTER_MS) void this.read();
  }

  private async read(): Promise<void> {
    this.isReading = true;
    try {
      for (let next; (next = this.wanted.find((each) => !this.stretchesRead.has(each))) !== undefined;) {
        const { cues, unreadable } = await this.reader(next * STRETCH_MS, (next + 1) * STRETCH_MS);
        this.stretchesRead.add(next);
        this.cues = [...this.cues, ...cues].sort((a, b) => a.startMs - b.startMs);
        this.unreadable += unreadable;
        this.onRead({ cues: inReadingOrder(this.cues), unreadable: this.unreadable });
      }
    } catch (error) {
      this.failedAt = performance.now();
      [this.reader, this.cues, this.unreadable] = [this.open(), [], 0];
      this.stretchesRead.clear();
      this.onRead(error instanceof Error ? error : new Error(String(error)));
    } finally {
      this.isReading = false;
    }
  }
}
