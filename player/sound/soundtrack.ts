import type { Ahead, Clock } from '../video/clock';
import { Output } from './output';
import { SilenceMeter } from './silence-meter';
import { DecodedAudio, type Decoder } from './decoded-audio';
import { Voice } from './voice';

export type SoundTrouble = 'slow' | 'failed';

/** Sound is realigned after DRIFT_LOOKS checks in a row find it DRIFT_MS off the picture, or at once past LOST_MS. */
const DRIFT_MS = 15;
const DRIFT_LOOKS = 3;
const LOST_MS = 80;
/** During the seek of an unplanned cut, the old sound plays on for at most this long. */
const BRIDGE_MS = 400;
/** If the page is too busy to make a cut, the next segment's sound stops after this long, so as not to run past its end. */
const UNATTENDED_MS = 1000;
const MAX_FAILURES = 8;
/** A browser that allows sound has started it within this time. */
const REFUSED_AFTER_MS = 1000;

/** One place in the film, with its sound, and the voice that plays it if one does. */
interface Strand {
  decodedAudio: DecodedAudio;
  voice?: Voice;
}

/**
 * Plays a sound track that the <video> element cannot. The picture leads and the sound follows.
 * The sound after a cut is scheduled in advance, so that the join does not wait for the page.
 */
export class Soundtrack {
  /** Called when more sound is ready. */
  onProgress: () => void = () => {};
  onRefused: () => void = () => {};
  onTrouble: (trouble: SoundTrouble) => void = () => {};

  private open?: { decoder: Decoder; output: Output };
  private now?: Strand;
  private next?: Strand & Required<Ahead>;
  /** The old voice, which plays on after a jump until the new one starts. */
  private leaving?: Voice;
  private readonly silenceMeter = new SilenceMeter();
  private volume = 1;
  private lastMs = NaN;
  private driftLooks = 0;
  private runningSince = Infinity;
  /** How far a preroll has already carried the picture when a cut is made. Each cut refines the estimate. */
  private headStartMs = 0;
  private hasJustCut = false;
  private isOver = false;

  constructor(opening: Promise<Decoder>) {
    opening
      .then((decoder) => {
        if (this.isOver) return decoder.close();
        this.open = { decoder, output: new Output(decoder.sampleRate) };
        this.setVolume(this.volume);
        this.onProgress();
      })
      .catch(() => {
        if (!this.isOver) this.onTrouble('failed');
        this.isOver = true;
      });
  }

  /** Whether the film runs and its sound has yet to start. */
  get isStarting(): boolean {
    return !this.isOver && !!this.open && !this.now?.voice && performance.now() - this.runningSince < 500;
  }

  isReadyAt(ms: number): boolean {
    return this.isOver || !!this.now?.decodedAudio.isReadyAt(ms);
  }

  setVolume(volume: number): void {
    this.volume = volume;
    if (this.open) this.open.output.input.gain.value = volume;
  }

  /** Call just before the film jumps to this time. */
  jumpTo(ms: number): void {
    this.lastMs = ms;
    if (this.now?.voice) {
      this.leaving?.stop();
      this.now.voice.endWithin(BRIDGE_MS);
      [this.leaving, this.now.voice] = [this.now.voice, undefined];
    }
    if (this.next?.nextMs !== ms) return void this.strandAt(ms);
    this.now?.decodedAudio.close();
    [this.now, this.next, this.hasJustCut] = [this.next, undefined, true];
  }

  /** Call many times a second, and whenever the clock jumps, starts or stops. */
  follow(clock: Clock & { paused: boolean }, ahead: Ahead): void {
    if (this.isOver) return;
    const { timeMs, speed } = clock;
    const heard = this.open?.output.heardSeconds;
    const strand = this.strandAt(timeMs);
    // A video says that it plays a moment before its clock moves.
    const isMoving = timeMs !== this.lastMs;
    this.lastMs = timeMs;
    if (clock.paused) this.dropLeaving();
    if (speed === 0) this.hush();
    else {
      this.watchOver(heard !== undefined && this.isReadyAt(timeMs));
      if (strand && heard !== undefined && isMoving) this.align(strand, { timeMs, speed }, heard);
    }
    if (!strand) return;
    strand.decodedAudio.moveTo(timeMs);
    if (strand.decodedAudio.failures >= MAX_FAILURES) this.onTrouble('failed');
    strand.voice?.endAt(ahead.cutMs);
    strand.voice?.feed(strand.decodedAudio);
    this.planJoin(strand.voice, ahead);
  }

  dispose(): void {
    this.isOver = true;
    for (const strand of [this.now, this.next]) strand?.decodedAudio.close();
    this.open?.decoder.close();
    this.open?.output.close();
  }

  private decodeFrom(ms: number): DecodedAudio | undefined {
    return this.open && new DecodedAudio(this.open.decoder, ms, () => this.onProgress());
  }

  private strandAt(ms: number): Strand | undefined {
    if (this.now?.decodedAudio.reaches(ms)) return this.now;
    this.now?.voice?.stop();
    this.now?.decodedAudio.close();
    const decodedAudio = this.decodeFrom(ms);
    return (this.now = decodedAudio && { decodedAudio });
  }

  private hush(): void {
    for (const strand of [this.now, this.next]) this.silence(strand);
    [this.runningSince, this.hasJustCut] = [Infinity, false];
    this.silenceMeter.rest();
  }

  private dropLeaving(): void {
    this.leaving?.stop();
    this.leaving = undefined;
  }

  private silence(strand?: Strand): void {
    strand?.voice?.stop();
    if (strand) strand.voice = undefined;
  }

  private watchOver(isHeard: boolean): void {
    const now = performance.now();
    this.runningSince = Math.min(this.runningSince, now);
    this.open?.output.wake();
    const isRefused = !!this.open?.output.isRefused;
    if (isRefused && this.volume > 0 && now - this.runningSince > REFUSED_AFTER_MS) this.onRefused();
    this.silenceMeter.note(now, !isHeard && !isRefused);
    if (this.silenceMeter.isTooMuch) this.onTrouble('slow');
  }

  private align(strand: Strand, { timeMs, speed }: Clock, heard: number): void {
    const aheadMs = strand.voice?.speed === speed ? (strand.voice.msAt(heard) - timeMs) / speed : Infinity;
    if (this.hasJustCut && Math.abs(aheadMs) < LOST_MS) this.headStartMs -= aheadMs / 3;
    this.hasJustCut = false;
    this.driftLooks = Math.abs(aheadMs) > DRIFT_MS ? this.driftLooks + 1 : 0;
    if (!this.open || (Math.abs(aheadMs) < LOST_MS && this.driftLooks < DRIFT_LOOKS)) return;
    this.dropLeaving();
    for (const each of [strand, this.next]) this.silence(each);
    strand.voice = new Voice(this.open.output.input, { ms: timeMs, seconds: heard, speed }, timeMs);
    this.driftLooks = 0;
  }

  private planJoin(voice: Voice | undefined, { cutMs, nextMs }: Ahead): void {
    if (this.next && (this.next.nextMs !== nextMs || this.next.cutMs !== cutMs)) {
      this.silence(this.next);
      this.next.decodedAudio.close();
      this.next = undefined;
    }
    if (!this.open || nextMs === undefined || cutMs === Infinity) return;
    const decodedAudio = this.next?.decodedAudio ?? this.decodeFrom(nextMs);
    if (!decodedAudio) return;
    const next = (this.next ??= { decodedAudio, cutMs, nextMs });
    if (!voice) return this.silence(next);
    const anchor = { ms: nextMs + this.headStartMs, seconds: voice.secondsAt(cutMs), speed: voice.speed };
    next.voice ??= new Voice(this.open.output.input, anchor, Math.max(nextMs, anchor.ms));
    next.voice.endAt(nextMs + UNATTENDED_MS);
    next.voice.feed(decodedAudio);
  }
}
