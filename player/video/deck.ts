import type { Soundtrack } from '../sound/soundtrack';
import { LEAP_MS, LeapWatch, type Ahead } from './clock';
import { Blackout } from './blackout';
import { CLOCK_EVENTS, createVideo, hush, play, speedOf, unload } from './element';
import { takeSpare } from './sound-permission';

/** A pause may be this late without showing a frame of the next scene. */
export const GRACE_MS = 20;

/** Video frames reach the screen sooner than animations do, so the blackout is set this much early. */
const BLACKOUT_LEAD_MS = 40;

/** Story times are rounded to milliseconds; seeking to one exactly can land on the frame before. */
const INTO_FRAME_MS = 3;

/** After a swap the old element stays on screen for a frame or two. Seeking it at once would show there. */
const SETTLE_MS = 200;

/** A preroll is cancelled if its cut is further off than this. */
const LONGEST_PREROLL_MS = 200;

/** A cut waits this long for sound that the player decodes, and then goes ahead without. */
const WAIT_FOR_SOUND_MS = 1000;

/**
 * Two <video> elements on one file. One plays while the other waits, already seeked, at the next cut.
 *
 * - The current element carries `data-vote-video`. Its `paused` says whether the film is paused, by anyone.
 * - A cut never pauses the current element: it is frozen with a playback rate of 0 until the other is ready.
 */
export class Deck {
  /** Called when the time jumps, or starts or stops running. */
  onChange: () => void = () => {};
  /** Called when the browser would play only without sound. */
  onSoundRefused: () => void = () => {};
  /** Called a few times a second while the film runs, also in a hidden tab, where timers are slowed. */
  onProgress: () => void = () => {};
  onError: (message: string) => void = () => {};
  /** Called when the file turns out to lack the part being played. */
  onGap: () => void = () => {};

  private current: HTMLVideoElement;
  private standby: HTMLVideoElement;
  private readonly blackout = new Blackout();
  private readonly leaps = new LeapWatch();
  private sound?: Soundtrack;
  private loudness = { volume: 1, muted: false };
  private cuedMs?: number;
  private swappedAt = -Infinity;
  private cut?: { toMs: number; rate: number; since: number };
  private isBroken = false;
  private mayRunOut = false;

  /** `isWhole` says whether the file is known to have no part missing. */
  constructor(
    stage: HTMLElement,
    url: string,
    private readonly isWhole = false,
  ) {
    this.current = this.createVideo(url);
    this.standby = this.createVideo(url);
    this.mark();
    stage.append(this.current, this.standby);
  }

  get timeMs(): number {
    return this.cut?.toMs ?? (this.isBroken ? this.leaps.reachedMs : this.current.currentTime * 1000);
  }

  /** Infinite until known. */
  get durationMs(): number {
    return this.current.duration * 1000 || Infinity;
  }

  get paused(): boolean {
    return this.current.paused;
  }

  /** Whether the file has run out. */
  get ended(): boolean {
    return !this.cut && !this.isBroken && this.current.ended;
  }

  get cutting(): boolean {
    return this.cut !== undefined;
  }

  /** How fast film time passes now: 0 while paused, cutting or waiting for data. */
  get speed(): number {
    return speedOf(this.current);
  }

  play(): void {
    const video = this.current;
    // Playing an element that has run out would rewind it. A cut away from it plays by itself.
    if (video.ended) return;
    play(video, () => {
      this.current.muted = this.standby.muted = true;
      this.onSoundRefused();
      this.play();
    });
  }

  pause(): void {
    this.current.pause();
  }

  setSound(volume: number, muted: boolean): void {
    this.loudness = { volume, muted };
    this.sound?.setVolume(muted ? 0 : volume);
    for (const video of [this.current, this.standby])
      Object.assign(video, { volume, muted: muted || !!this.sound });
  }

  /** Plays `sound` in place of the video's own. Without one, the video's own sound returns. */
  setSoundtrack(sound?: Soundtrack): void {
    this.sound?.dispose();
    this.sound = sound;
    this.setSound(this.loudness.volume, this.loudness.muted);
    if (!sound) return;
    sound.onProgress = () => this.onProgress();
    sound.onRefused = () => this.onSoundRefused();
  }

  /** Call before acting on the clock. It finishes a cut that waited for sound, and catches a clock that has leapt. */
  inspect(): void {
    if (this.finishCut()) queueMicrotask(() => this.onChange());
    // Until a cut needs it, the waiting element may fail at a place that the story will not go to.
    const { error } = this.cut ? this.standby : this.current;
    if (error) return this.onError(error.message);
    if (this.cut || this.isBroken) return;
    if (this.current.seeking) return this.leaps.reset(this.timeMs, performance.now());
    const endsEarly = this.current.ended && this.timeMs < this.durationMs - LEAP_MS;
    const clock = { timeMs: this.timeMs, speed: this.current.playbackRate };
    if (!this.leaps.hasLeapt(clock, performance.now()) && !endsEarly) return;
    // A whole file may state a length beyond its last frame. If the story runs to the file's end, that is no gap.
    if (this.current.ended && this.mayRunOut) return;
    this.isBroken = true;
    this.onGap();
  }

  /** Schedules the sound and the blackout for the coming cut, so that they are on time even if the next tick is late. */
  expect(ahead: Ahead, readAt: number): void {
    const { cutMs, nextMs } = ahead;
    const leftMs = cutMs - this.current.currentTime * 1000;
    // An answer at the last moment may have called the cut off. The film may by now be in the next segment,
    // which has a cut of its own further on.
    if (!this.cut && (leftMs > LONGEST_PREROLL_MS || nextMs !== this.cuedMs)) this.cancelPreroll();
    this.sound?.follow(this, ahead);
    this.mayRunOut = this.isWhole && cutMs === Infinity && nextMs === undefined;
    const isEnding = nextMs === undefined && cutMs < Infinity;
    if (isEnding && this.speed > 0)
      this.blackout.hideAt(this.current, readAt + leftMs / this.speed - BLACKOUT_LEAD_MS);
    else if (!isEnding || leftMs >= -GRACE_MS) this.blackout.cancel(this.current);
  }

  /** Readies the waiting element for a cut to this time. Just after a cut it does nothing: keep calling. */
  cue(ms: number): void {
    if (!this.cut && performance.now() - this.swappedAt > SETTLE_MS) this.seekStandby(ms);
  }

  /** Starts the waiting element just before the cut, because it takes a moment to start moving. */
  preroll(): void {
    const { standby } = this;
    if (this.cuedMs === undefined || this.speed === 0 || standby.seeking || !standby.paused) return;
    standby.playbackRate = this.speed;
    // If the browser refuses to play, it will again at the swap, which handles that.
    standby.play().catch(() => {});
    // Sound takes as long to stop as to start. Silenced any later, the old scene would be heard past its end.
    hush(this.current);
  }

  /** Goes to this time. The present frame stays up until the new one can replace it. */
  cutTo(ms: number): void {
    const rate = this.cut?.rate ?? this.current.playbackRate;
    if (this.standby.error) this.cuedMs = undefined;
    this.seekStandby(ms);
    this.sound?.jumpTo(ms);
    this.cut = { toMs: ms, rate, since: performance.now() };
    this.finishCut();
    if (this.cut) this.current.playbackRate = 0;
    else queueMicrotask(() => this.onChange());
  }

  dispose(): void {
    this.onChange = this.onProgress = this.onError = this.onGap = () => {};
    this.setSoundtrack();
    this.cut = undefined;
    for (const video of [this.current, this.standby]) unload(video);
  }

  private seekStandby(ms: number): void {
    if (this.cuedMs === ms) return;
    this.cuedMs = ms;
    if (this.standby.error) this.standby.load();
    this.haltStandby();
    this.standby.currentTime = (ms + INTO_FRAME_MS) / 1000;
  }

  private haltStandby(): void {
    this.standby.pause();
    this.current.volume = this.standby.volume = this.loudness.volume;
  }

  /** Undoes a preroll when the film has stopped or moved before its cut. */
  private cancelPreroll(): void {
    if (this.standby.paused) return;
    this.haltStandby();
    this.cuedMs = undefined;
  }

  private finishCut(): boolean {
    const { cut, current: old, standby: next } = this;
    if (!cut || next.seeking || next.readyState < HTMLMediaElement.HAVE_CURRENT_DATA) return false;
    const mayWait = performance.now() - cut.since < WAIT_FOR_SOUND_MS && !old.paused;
    if (mayWait && this.sound && !this.sound.isReadyAt(cut.toMs)) return false;
    this.isBroken = false;
    this.leaps.reset(cut.toMs, performance.now());
    this.current = next;
    this.standby = old;
    this.cut = this.cuedMs = undefined;
    this.swappedAt = performance.now();
    next.playbackRate = cut.rate;
    // An element that reached the file's end has paused itself; the viewer did not ask for that.
    if (!old.paused || old.ended) this.play();
    else next.pause();
    this.mark();
    this.blackout.cancel(next);
    old.pause();
    return true;
  }

  private mark(): void {
    this.current.toggleAttribute('data-vote-video', true);
    this.standby.toggleAttribute('data-vote-video', false);
  }

  private createVideo(url: string): HTMLVideoElement {
    const video = createVideo(url, takeSpare());
    for (const type of CLOCK_EVENTS)
      video.addEventListener(type, () => {
        this.finishCut();
        if (video !== this.current) return;
        if (type === 'seeking') this.leaps.reset(video.currentTime * 1000, performance.now());
        this.inspect();
        if (!this.cut && !video.ended && (this.speed === 0 || type === 'seeking')) this.cancelPreroll();
        this.onChange();
      });
    video.addEventListener('timeupdate', () => this.onProgress());
    video.addEventListener('error', () => this.onProgress());
    return video;
  }
}
