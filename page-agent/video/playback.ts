import type { Page } from '../../shared/protocol/page';

/** Why the party stops a video: for the length of a vote (hold.ts), or for an answer that is late (brake.ts). */
type Reason = 'hold' | 'brake';

/** A player that starts by itself because it was given an answer has done so within this time. */
const STARTS_WITHIN_MS = 3000;
/** A pause within this time of the host's click or key press is taken for the host's. */
const PAUSES_WITHIN_MS = 1000;
export const HOST_INPUT = ['pointerdown', 'keydown'];

/**
 * The one place that pauses and plays the page's video, and so knows who paused it.
 *
 * - A video that the party stopped plays on when its last reason has gone. One that was paused already does not.
 * - A guest's pause outlasts the party's reasons and the room's answer.
 * - Whoever sets the video going on the screen itself overrules both.
 */
export class Playback {
  private readonly reasons = new Set<Reason>();
  /** The video to set going once there is no reason left. */
  private stopped: HTMLVideoElement | undefined;
  private pausedByGuest = false;
  private pausedByHost = false;
  private wasPlaying = false;
  private touchedAt = -Infinity;
  /** When the room's answer was entered, if the player may yet start because of it. */
  private answeredAt = -Infinity;

  /** Call this on every look at the page, before anything else here. */
  follow(video: HTMLVideoElement | undefined): void {
    this.notePause(video);
    if (!video || video.paused) return;
    if (this.pausedByGuest && performance.now() - this.answeredAt < STARTS_WITHIN_MS) {
      this.forgetAnswer();
      return video.pause();
    }
    this.pausedByGuest = false;
    if (video !== this.stopped) return;
    this.stopped = undefined;
    this.reasons.clear();
  }

  /** Whether a video that stands still was stopped by somebody here, and not by its page. */
  get isPausedByRoom(): boolean {
    return this.pausedByGuest || this.pausedByHost || this.reasons.size > 0;
  }

  /** Call this when the host clicks or types on the page. */
  touchedByHost(): void {
    this.touchedAt = performance.now();
  }

  /** What phones are told. A film that only waits for its answer counts as playing, so that a guest can pause it. */
  stateOf(video: HTMLVideoElement | undefined): Page['playback'] {
    if (!video?.readyState) return null;
    const onlyWaits = this.reasons.has('brake') && !this.pausedByGuest && (this.stopped || video.ended);
    return video.paused && !onlyWaits ? 'paused' : 'playing';
  }

  stopFor(reason: Reason, video: HTMLVideoElement | undefined): void {
    this.reasons.add(reason);
    if (video && !video.paused) (this.stopped = video).pause();
  }

  release(reason: Reason): void {
    if (!this.reasons.delete(reason) || this.reasons.size > 0) return;
    // Playing a video that has run out would rewind it.
    if (!this.pausedByGuest && !this.stopped?.ended) this.stopped?.play().catch(() => undefined);
    this.stopped = undefined;
  }

  guestPauses(video: HTMLVideoElement | undefined): void {
    this.pausedByGuest = true;
    video?.pause();
  }

  /** A film that waits for its answer goes on waiting, or the choice would run out without it. */
  guestPlays(video: HTMLVideoElement | undefined): void {
    this.pausedByGuest = false;
    if (this.reasons.has('brake')) this.stopped = video;
    else video?.play().catch(() => undefined);
  }

  /** Call this when the room's answer is entered. Many players then start by themselves, even if they were paused. */
  answered(): void {
    this.answeredAt = performance.now();
    for (const type of HOST_INPUT) addEventListener(type, this.forgetAnswer, { capture: true });
  }

  /** Notes whether the host paused the video. Native controls send no click event, but they do set `userActivation`. */
  private notePause(video: HTMLVideoElement | undefined): void {
    const isPlaying = video?.paused === false;
    const isTouched =
      performance.now() - this.touchedAt < PAUSES_WITHIN_MS ||
      (video?.controls && navigator.userActivation?.isActive);
    if (isPlaying !== this.wasPlaying) this.pausedByHost = !isPlaying && isTouched === true;
    this.wasPlaying = isPlaying;
  }

  /** Once the host has touched the page, a video that starts is the host's doing. */
  private readonly forgetAnswer = (): void => {
    this.answeredAt = -Infinity;
    for (const type of HOST_INPUT) removeEventListener(type, this.forgetAnswer, { capture: true });
  };
}
