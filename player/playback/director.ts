import { t } from '../../ui/words/player';
import {
  answer,
  begin,
  leave,
  offerAt,
  placesToNextChoice,
  type Answer,
  type Offer,
  type Place,
} from '../../stories/engine/play';
import { StoryError, segmentOf, type Story } from '../../stories/engine/story';
import { placeOf, type Answered, type Save } from '../storage/saves';
import type { Ahead } from '../video/clock';
import { GRACE_MS, type Deck } from '../video/deck';
import { isOpen, type Countdown, type View } from './view';

/** What the director needs of a deck, whether that plays one video or a clip for each scene. */
export interface Reel extends Pick<
  Deck,
  'timeMs' | 'durationMs' | 'paused' | 'ended' | 'cutting' | 'speed' | 'play' | 'pause' | 'preroll'
> {
  cue(ms: number, segment: string): void;
  cutTo(ms: number, segment: string): void;
  /**
   * Only for a film of clips, where each segment has its own timeline: the segment on screen, and the time
   * from which its last frame is held.
   */
  readonly scene?: { segment?: string; heldFromMs: number };
}

/** The browser draws a little ahead of its clock, and needs a moment to stop. So a cut is made this early. */
const CUT_LEAD_MS = 45;
/** The next segment's video is started this long before the cut. */
const PREROLL_MS = 50;
/** Skipping and going back land this long before the options show. */
const RUN_UP_MS = 1000;
/** How long a closed choice stays up, showing what was taken. */
const LINGER_MS = 1500;
/** A video may end this much before its last segment does and still count as whole. */
export const SHORTFALL_MS = 1000;

/** Plays a story on a reel: offers its choices on time and cuts where they lead. It has no timer of its own. */
export class Director {
  /** The open choice's time is up, and it is being kept open. Keep calling `tick`, even while paused. */
  isOverdue = false;
  private place: Place;
  private history: Answered[] = [];
  /** The place after this segment if nobody answers; worked out once for each place. */
  private following?: Place;
  private lingerUntilMs = 0;
  /** Where in the file this segment starts. */
  private earliestMs = 0;

  constructor(
    private readonly story: Story,
    private readonly reel: Reel,
    private readonly view: View,
    private readonly mayTimeOut: () => boolean = () => true,
  ) {
    this.place = begin(story);
  }

  get save(): Save {
    return { place: this.place, positionMs: Math.round(this.reel.timeMs), history: this.history };
  }

  get ahead(): Ahead {
    const nextMs = this.following && segmentOf(this.story, this.following.segment).startMs;
    const needsNoStop = nextMs === undefined ? this.endMs(this.place) >= this.reel.durationMs : this.runsOn();
    const cannotOverrun = needsNoStop || !!this.reel.scene;
    return { cutMs: cannotOverrun || this.view.phase === 'lobby' ? Infinity : this.cutMs(), nextMs };
  }

  start(save?: Save): void {
    this.history = [...(save?.history ?? [])];
    const place = save?.place ?? begin(this.story);
    const runUpMs = offerAt(this.story, place) ? this.runUpMs(place) : Infinity;
    this.goTo(place, Math.min(save?.positionMs ?? 0, runUpMs));
    this.playOn();
  }

  /** Answers the open choice: an option's index, or a whole code. */
  choose(given: number | string): void {
    if (!this.isOpen()) return;
    this.close(given, typeof given === 'number' ? given : -1);
    this.tick();
  }

  /** Skips to the next choice. It does nothing while options are up, which would cut their vote short. */
  skip(): void {
    if (!this.view.canSkip) return;
    let place = this.place;
    try {
      if (place.endScreenMs === undefined || place.endScreenMs <= this.reel.timeMs)
        for (place of placesToNextChoice(this.story, place)) if (place.endScreenMs !== undefined) break;
    } catch (error) {
      if (error instanceof StoryError) return this.stop(error.message);
      throw error;
    }
    const offer = offerAt(this.story, place);
    const ms = offer ? this.runUpMs(place) : (place.endScreenMs ?? this.endMs(place) - RUN_UP_MS);
    const isBehind = place === this.place && ms <= this.reel.timeMs;
    this.goTo(place, isBehind ? (offer?.choice.showMs ?? this.reel.timeMs) : ms);
    this.tick();
  }

  back(): void {
    const last = this.history.pop();
    if (!last) return;
    this.goTo(placeOf(last), this.runUpMs(last));
    this.playOn();
  }

  /** Moves within the segment, and never past a choice. */
  nudge(byMs: number): void {
    if (!this.view.canSkip) return;
    const limit = offerAt(this.story, this.place)?.choice.showMs ?? this.endMs(this.place) - RUN_UP_MS;
    const { timeMs } = this.reel;
    this.goTo(this.place, Math.min(timeMs + byMs, Math.max(limit, timeMs)));
    this.tick();
  }

  /** Puts the end screen away while the credits roll. */
  watchCredits(): void {
    if (this.view.creditsRolling) Object.assign(this.view, { phase: 'playing', creditsRolling: false });
    this.tick();
  }

  /** Ends the play-through. With a `problem`, the film has failed rather than reached an ending. */
  stop(problem = '', canRetry = false): void {
    Object.assign(this.view, { phase: 'ended', problem, canRetry, choice: undefined, creditsRolling: false });
    this.reel.pause();
    this.publish();
  }

  /** Call when the reel's clock jumps, starts or stops. */
  resync(): void {
    const offer = offerAt(this.story, this.place);
    if (offer && this.view.choice && this.isOpen())
      this.view.choice = { ...this.view.choice, countdown: this.countdown(offer) };
    this.tick();
  }

  /** Does whatever is due. Returns the film time, in ms, until a cut needs it again. */
  tick(): number {
    this.isOverdue = false;
    if (this.isRolling() && !this.reel.cutting) this.runChoices();
    if (this.isOverdue) return Infinity;
    if (this.isRolling() && !this.reel.cutting) this.runSegment();
    if (this.view.phase === 'ended' && !this.view.creditsRolling) this.rest();
    this.publish();
    const untilCutMs = this.isRolling() ? this.cutMs() - this.reel.timeMs : Infinity;
    return untilCutMs > PREROLL_MS ? untilCutMs - PREROLL_MS : untilCutMs;
  }

  /** Holds the film at its ending, which a late timer or a press of Play could carry it past. */
  private rest(): void {
    const { reel, view, ahead } = this;
    if (!reel.paused) reel.pause();
    if (!view.problem && !reel.cutting && reel.timeMs > ahead.cutMs + GRACE_MS)
      reel.cutTo(ahead.cutMs, this.place.segment);
  }

  private runChoices(): void {
    const now = this.reel.timeMs;
    const isOver = this.reel.ended || now >= this.cutMs();
    let offer = offerAt(this.story, this.place);
    while (offer && (isOver || now >= offer.choice.hideMs)) {
      this.isOverdue = this.isOpen() && !this.mayTimeOut();
      if (this.isOverdue) return;
      const { options, defaultOption, choice } = offer;
      this.close(null, choice.timeoutSegment ? -1 : options.findIndex((option) => option === defaultOption));
      offer = offerAt(this.story, this.place);
    }
    const isDue = offer !== undefined && now >= offer.choice.showMs;
    if (offer && isDue && !this.isOpen()) this.open(offer);
    else if (!isDue && (this.isOpen() || now >= this.lingerUntilMs)) this.view.choice = undefined;
  }

  private runSegment(): void {
    const { place, following, reel } = this;
    const now = reel.timeMs;
    if (now < this.earliestMs - SHORTFALL_MS) return this.goTo(place, 0);
    if (place.endScreenMs !== undefined && now >= place.endScreenMs && !offerAt(this.story, place)) {
      this.place = { ...place, endScreenMs: undefined };
      Object.assign(this.view, { phase: 'ended', creditsRolling: true, choice: undefined });
    }
    if (!place.cutsNow && !reel.ended && now < this.cutMs()) {
      if (!following) return;
      const { segment } = following;
      if (!this.runsOn() || this.isOpen()) reel.cue(segmentOf(this.story, segment).startMs, segment);
      if (!this.runsOn() && now >= this.cutMs() - PREROLL_MS) reel.preroll();
    } else if (!following) this.stop(this.isCutShort() ? t('tooShort') : '');
    else if (this.runsOn() && !reel.ended && now < this.endMs(place) + SHORTFALL_MS) this.moveTo(following);
    else if (this.isCutShort() && !place.cutsNow) this.stop(t('tooShort'));
    else this.goTo(following, 0);
  }

  private open(offer: Offer): void {
    const { question, code, showMs } = offer.choice;
    const options = offer.options.map(({ label, picture }, index) => ({
      label: label || t('option', { number: index + 1 }),
      picture,
    }));
    this.view.choice = {
      id: Math.random().toString(36).slice(2),
      question,
      options: code ? [] : options,
      digits: code?.sequence.length,
      totalMs: this.hideMs(offer) - showMs,
      countdown: this.countdown(offer),
    };
  }

  private close(given: Answer, taken: number): void {
    const before = this.place;
    this.moveTo(answer(this.story, before, given));
    this.history.push({ ...before, given });
    this.lingerUntilMs = this.reel.timeMs + LINGER_MS;
    const { choice } = this.view;
    this.view.choice = choice && { ...choice, taken };
  }

  private moveTo(place: Place): void {
    this.place = place;
    this.following = leave(this.story, place);
    this.earliestMs = segmentOf(this.story, place.segment).startMs;
  }

  /** Cuts to a time, kept within the place's segment. */
  private goTo(place: Place, wantedMs: number): void {
    this.moveTo(place);
    this.view.choice = undefined;
    const ms = Math.max(this.earliestMs, Math.min(wantedMs, this.endMs(place) - CUT_LEAD_MS));
    const { scene, timeMs } = this.reel;
    if (ms >= this.reel.durationMs) this.stop(t('tooShort'));
    else if (ms !== timeMs || (scene && scene.segment !== place.segment)) this.reel.cutTo(ms, place.segment);
  }

  private playOn(): void {
    if (this.earliestMs >= this.reel.durationMs) return;
    Object.assign(this.view, { phase: 'playing', problem: '', creditsRolling: false });
    this.reel.play();
    this.tick();
  }

  private publish(): void {
    Object.assign(this.view, {
      paused: this.reel.paused,
      canGoBack: this.history.length > 0,
      canSkip: this.view.phase === 'playing' && !this.isOpen(),
      choicesMade: this.history.length,
    });
  }

  private isRolling(): boolean {
    return this.view.phase === 'playing' || this.view.creditsRolling;
  }

  private isOpen(): boolean {
    return isOpen(this.view.choice);
  }

  private isCutShort(): boolean {
    return (segmentOf(this.story, this.place.segment).endMs ?? 0) > this.reel.durationMs + SHORTFALL_MS;
  }

  /** Whether the next segment lies straight after this one in the file, and needs no cut. */
  private runsOn(): boolean {
    const { following, place } = this;
    return (
      !place.cutsNow && !!following && segmentOf(this.story, following.segment).startMs === this.endMs(place)
    );
  }

  private endMs(place: Place): number {
    return Math.min(segmentOf(this.story, place.segment).endMs ?? Infinity, this.reel.durationMs);
  }

  /** When to leave this segment. A clip's last frame is held only while a choice waits. */
  private cutMs(): number {
    const { scene } = this.reel;
    const heldFromMs = scene && !offerAt(this.story, this.place) ? scene.heldFromMs : Infinity;
    return Math.min(this.endMs(this.place), heldFromMs) - CUT_LEAD_MS;
  }

  private hideMs({ choice }: Offer): number {
    return Math.min(choice.hideMs, this.cutMs());
  }

  private runUpMs(place: Place): number {
    return (offerAt(this.story, place)?.choice.showMs ?? 0) - RUN_UP_MS;
  }

  private countdown(offer: Offer): Countdown {
    return {
      remainingMs: Math.max(0, Math.round(this.hideMs(offer) - this.reel.timeMs)),
      speed: this.reel.speed,
    };
  }
}
