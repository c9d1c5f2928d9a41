import { CLIP_END_MS, SILENT_SHOW_MS } from '../../stories/twine/timing';
import { CLOCK_EVENTS, hush, play, speedOf } from '../video/element';
import { Music } from './music';
import { Pulse } from './pulse';
import type { SceneFiles, Shot } from './shot';
import { PreloadedShots } from './preloaded-shots';

/** Browsers put a video to sleep that has waited some 15 s, so the next scenes are opened only this long before. */
const OPEN_AHEAD_MS = 6000;
/** Each takes one of the six connections that a browser makes to a server. */
const MOST_WAITING = 3;
/** After a cut the old picture stays on screen for a frame or two, and the new one needs the processor. */
const SETTLE_MS = 150;
/** The browser draws a little ahead of its clock, so a trimmed clip is stopped this early. */
const TRIM_LEAD_MS = 45;

/**
 * Plays a film whose scenes are files of their own. Each scene has its own timeline: see twine/timing.ts.
 *
 * - The pulse, a silent video, says whether the film is paused, by anyone. The clip follows it.
 * - Time is read from the clip while that runs, and from the pulse otherwise.
 * - A clip that loops runs once. After that it only moves, in place of a held frame.
 */
export class ClipDeck {
  onChange: () => void = () => {};
  onSoundRefused: () => void = () => {};
  onProgress: () => void = () => {};
  /** Called when a shot comes on, and again if its clip breaks off. */
  onShot: (shot: Shot) => void = () => {};

  /** No file runs out: a last frame is held for as long as it is wanted. */
  readonly durationMs = Infinity;
  readonly ended = false;

  private readonly life = new AbortController();
  private readonly pulse = new Pulse();
  private readonly preloadedShots: PreloadedShots;
  private readonly music: Music;
  private current?: { shot: Shot; end(): void; since: number };
  /** Set during a still, a card or a held frame: the scene's time minus the pulse's. */
  private heldOffsetMs?: number;
  /** The scene's time when the shot came on. It lies after the clip if the cut was to its held frame. */
  private enteredMs = 0;
  private cut?: { segment: string; toMs: number };
  private cued?: string;
  private prerolled?: string;
  /** The clip's `paused` as we last set it. A difference means that a media key has changed it. */
  private clipWasPaused = true;
  private loudness = { volume: 1, muted: false };

  constructor(stage: HTMLElement, sceneOf: (name: string) => SceneFiles) {
    this.preloadedShots = new PreloadedShots(stage, sceneOf, () => this.changed());
    this.music = new Music(stage);
    for (const type of CLOCK_EVENTS) this.pulse.video.addEventListener(type, () => this.changed());
    this.pulse.video.addEventListener('timeupdate', () => this.onProgress());
    stage.append(this.pulse.video);
    // These listen on the stage, because a clip's element is reused for other clips.
    const options = { capture: true, signal: this.life.signal };
    for (const type of [...CLOCK_EVENTS, 'error'])
      stage.addEventListener(type, ({ target }) => target === this.moving && this.changed(), options);
  }

  get scene(): { segment?: string; heldFromMs: number } {
    const { cut, current } = this;
    return cut || !current
      ? { segment: cut?.segment, heldFromMs: Infinity }
      : { segment: current.shot.scene.name, heldFromMs: current.shot.endMs };
  }

  get timeMs(): number {
    return this.cut?.toMs ?? (this.current?.shot.originMs ?? 0) + this.shotMs;
  }

  /** The time since the start of the shot on screen. */
  get shotMs(): number {
    const { current, heldOffsetMs } = this;
    if (heldOffsetMs !== undefined)
      return heldOffsetMs + this.pulse.elapsedMs - (current?.shot.originMs ?? 0);
    return (current?.shot.video?.currentTime ?? 0) * 1000 - (current?.shot.part?.fromMs ?? 0);
  }

  /** Subtitles go by the clip's file, so that a trim or a loop leaves them with their sound. */
  get subtitleMs(): number {
    const { moving, current } = this;
    const { fromMs = 0, toMs = Infinity } = current?.shot.part ?? {};
    const ms = moving ? moving.currentTime * 1000 : fromMs + this.shotMs;
    return ms < toMs ? ms : Infinity;
  }

  /** The film time until a trimmed clip must stop or go round, when `inspect` is due. */
  get untilTrimMs(): number {
    const { moving, current } = this;
    return moving
      ? (current?.shot.part?.toMs ?? Infinity) - TRIM_LEAD_MS - moving.currentTime * 1000
      : Infinity;
  }

  get paused(): boolean {
    return this.pulse.video.paused;
  }

  get cutting(): boolean {
    return this.cut !== undefined;
  }

  get speed(): number {
    return this.cut || this.paused ? 0 : speedOf(this.running ?? this.pulse.video);
  }

  play(): void {
    this.pulse.play();
    this.follow();
  }

  pause(): void {
    this.pulse.video.pause();
    this.follow();
  }

  setSound(volume: number, muted: boolean): void {
    this.loudness = { volume, muted };
    if (this.moving) Object.assign(this.moving, this.loudness);
    this.followWithMusic();
  }

  /** Call before acting on the clock. */
  inspect(): void {
    const { moving, current } = this;
    if (current && moving && (moving.ended || moving.error || this.untilTrimMs <= 0))
      this.runOut(current.shot, moving);
    // In a hidden tab it is the browser that pauses a clip, for having no sound.
    else if (moving && moving.paused !== this.clipWasPaused && !document.hidden)
      return moving.paused ? this.pause() : this.play();
    this.follow();
    if (this.timeMs < SILENT_SHOW_MS) this.pulse.rewindIfDue();
  }

  /** Readies a cut to this scene, and to the others that an answer could lead to. Keep calling. */
  cue(_ms: number, segment: string): void {
    const { current } = this;
    const { endMs = 0, video, scene } = current?.shot ?? {};
    // An answer cuts a still or a loop short, so there the options may be the end.
    const leftMs = (video && !scene?.loops ? endMs : Math.min(endMs, CLIP_END_MS)) - this.timeMs;
    const isSettling = !!current && performance.now() - current.since < Math.min(SETTLE_MS, leftMs / 4);
    if (this.cut || isSettling || leftMs > OPEN_AHEAD_MS) return;
    if (this.prerolled !== segment) this.cancelPreroll();
    this.cued = segment;
    this.preloadedShots.keep(
      [...new Set([segment, ...(current?.shot.scene.leadsTo ?? [])])].slice(0, MOST_WAITING),
    );
  }

  /** Starts the next clip just before the cut, because it takes a moment to start moving. */
  preroll(): void {
    const { cued, running, speed } = this;
    const next = cued === undefined ? undefined : this.preloadedShots.shot(cued)?.video;
    if (!running || !next?.paused || speed === 0) return;
    this.prerolled = cued;
    Object.assign(next, this.loudness, { playbackRate: speed });
    // If the browser refuses to play, it will again at the cut, which handles that.
    play(next, () => {});
    hush(running);
  }

  /** Goes to this time of a scene. The present frame stays up until the new one can replace it. */
  cutTo(ms: number, segment: string): void {
    this.preloadedShots.keep([segment], ms);
    this.cut = { segment, toMs: ms };
    this.cued = this.prerolled = undefined;
    if (this.finishCut()) queueMicrotask(() => this.onChange());
    else this.current?.shot.video?.pause();
  }

  dispose(): void {
    this.onChange = this.onProgress = this.onShot = () => {};
    this.life.abort();
    this.preloadedShots.keep([]);
    this.current?.end();
    this.current = this.cut = undefined;
    this.music.stop();
    this.pulse.dispose();
  }

  /** The clip whose clock is the film's, if there is one. */
  private get running(): HTMLVideoElement | undefined {
    return this.cut || this.heldOffsetMs !== undefined ? undefined : this.current?.shot.video;
  }

  /** The clip that plays whenever the film does: the running one, or one that goes round. */
  private get moving(): HTMLVideoElement | undefined {
    const { video, scene } = this.current?.shot ?? {};
    return this.running ?? (!this.cut && scene?.loops && !video?.error ? video : undefined);
  }

  private changed(): void {
    this.finishCut();
    this.inspect();
    this.onChange();
  }

  private soundRefused(): void {
    this.setSound(this.loudness.volume, true);
    this.onSoundRefused();
    this.follow();
  }

  private followWithMusic(): void {
    this.music.follow(this.paused, this.loudness, () => this.soundRefused());
  }

  /** Copies the pulse's pause and speed to the clip and the music. */
  private follow(): void {
    const { moving, paused } = this;
    const { playbackRate } = this.pulse.video;
    if (paused) this.cancelPreroll();
    this.followWithMusic();
    // Playing an element that has run out would rewind it.
    if (!moving || moving.ended) return;
    if (moving.playbackRate !== playbackRate) moving.playbackRate = playbackRate;
    if (paused) moving.pause();
    else if (moving.paused) play(moving, () => this.soundRefused());
    this.clipWasPaused = moving.paused;
  }

  /** The clip has come to its end, or to its trim's. It goes round, or stays on its last frame. */
  private runOut(shot: Shot, video: HTMLVideoElement): void {
    if (this.running) this.hold(shot, video);
    const { fromMs = 0, toMs = Infinity } = shot.part ?? {};
    if (this.moving) video.currentTime = fromMs / 1000;
    else if (!video.ended) video.pause();
    // A late timer may have let a frame from after the trim onto the screen.
    if (video.currentTime * 1000 >= toMs) video.currentTime = (toMs - TRIM_LEAD_MS) / 1000;
    this.clipWasPaused = video.paused;
  }

  /** Hands the clock to the pulse. If the clip failed midway, time jumps to its options, which get their full time. */
  private hold(shot: Shot, video: HTMLVideoElement): void {
    const endMs = Math.max(this.timeMs, video.error ? CLIP_END_MS : shot.endMs);
    this.heldOffsetMs = Math.max(endMs, this.enteredMs) - this.pulse.elapsedMs;
    shot.endMs = endMs;
    if (video.error) this.onShot({ ...shot, failed: shot.scene.clip ?? shot.scene.sound });
    queueMicrotask(() => this.onChange());
  }

  private cancelPreroll(): void {
    if (this.prerolled === undefined) return;
    this.preloadedShots.take(this.prerolled)?.end();
    this.prerolled = undefined;
    this.setSound(this.loudness.volume, this.loudness.muted);
  }

  private finishCut(): boolean {
    const { cut, current: old } = this;
    const { shot, end } =
      (cut && this.preloadedShots.shot(cut.segment) && this.preloadedShots.take(cut.segment)) || {};
    if (!cut || !shot || !end) return false;
    this.cut = undefined;
    this.current = { shot, end, since: performance.now() };
    this.enteredMs = cut.toMs;
    this.music.enter(shot.scene, old?.shot.scene);
    this.pulse.rewindIfDue();
    this.heldOffsetMs = shot.video ? undefined : Math.max(cut.toMs, shot.originMs) - this.pulse.elapsedMs;
    this.setSound(this.loudness.volume, this.loudness.muted);
    this.follow();
    shot.element.classList.add('showing');
    old?.shot.element.classList.remove('showing');
    old?.shot.video?.pause();
    if (old) setTimeout(old.end, SETTLE_MS);
    this.onShot(shot);
    return true;
  }
}
