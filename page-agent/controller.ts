import { MAX_LABEL } from '../shared/limits';
import type { Choice, Page } from '../shared/protocol/page';
import { tidy } from '../shared/text/tidy';
import type { Orders, PartyToPage } from '../shared/page-link/messages';
import type { FoundChoice, FoundOption, Reading } from './adapters/adapter';
import { isUsable } from './adapters/dom';
import { Appearance } from './scanning/appearance';
import { click } from './dom/click';
import { Guard } from './dom/guard';
import { DIALOG_EVENT, WATCH_DIALOGS_EVENT } from './main-world/native-dialogs';
import { Pictures } from './scanning/pictures';
import type { PagePorts, PartyLink } from './ports';
import { describePage } from './scanning/describe';
import type { Scene } from './scanning/scan';
import { type Situation, guardedIn, situationOf } from './scanning/situation';
import { Reader, type Told } from './story/reader';
import { Brake } from './video/brake';
import { Deadline } from './video/deadline';
import { Hold } from './video/hold';
import { HOST_INPUT, Playback } from './video/playback';
import { watch } from './scanning/watch';

/** Some keypads redraw between digits. */
const DIGIT_GAP_MS = 40;
const TIME_UP: Choice['deadline'] = { remainingMs: 0, running: false };

type Press = Extract<PartyToPage, { type: 'click' | 'step' }>;
type Timing = Pick<Choice, 'playedOn' | 'deadline'>;

/** Reports the frame's player to the party, and carries out the party's orders on it. */
export class Controller {
  private scene: Scene | undefined;
  private offered: Told = {};
  private page: Page | undefined;
  private reported = '';
  /** True until the first report of this document has been sent. */
  private fresh = true;
  private orders: Orders = { active: true, guard: false, hold: false };
  private hidden = { count: 0, since: 0 };
  private readonly choice = new Appearance();
  private readonly step = new Appearance();
  private readonly otherStep = new Appearance();
  private readonly playback = new Playback();
  private readonly hold = new Hold(this.playback);
  private readonly brake = new Brake(this.playback, () => this.refresh());
  private readonly deadline = new Deadline();
  private readonly pictures = new Pictures(() => this.refresh());
  /** A click or step that is waiting for a clip to end. */
  private deferred: Press | undefined;
  private isInLesson = false;
  private reader: Reader | undefined;
  private readonly guard: Guard;
  private readonly link: PartyLink;
  readonly refresh: () => void;

  constructor(
    private readonly ports: Pick<PagePorts, 'link' | 'loadWords' | 'overlay'>,
    private readonly scan: () => Scene | undefined,
    private readonly signal: AbortSignal,
  ) {
    this.guard = new Guard((inStory) => ports.overlay.hint(inStory ? 'clickAgain' : 'voteOnPhones'));
    this.link = ports.link({
      message: (message) => this.obey(message),
      lost: () => this.reportAgain(),
    });
    this.refresh = watch(
      () => this.look(),
      () => this.offered.story !== undefined,
      signal,
    );
    signal.addEventListener('abort', () => {
      this.link.close();
      this.guard.protect([]);
      this.reader?.enlarger.follow({ lines: [] });
      this.letPlay();
    });
  }

  reportAgain(): void {
    this.reported = '';
    this.refresh();
  }

  /** Reconnects, for a document that comes back from the browser's back-forward cache. */
  resume(): void {
    this.link.close();
    this.reportAgain();
  }

  /** During a lesson the host's clicks on the options are not guarded against. */
  standBack(isInLesson: boolean): void {
    this.isInLesson = isInLesson;
    this.refresh();
  }

  /** Reads the page, acts on what it shows, and reports it. Returns how soon to look again. */
  private look(): number {
    const situation = this.read();
    this.followDeferred();
    this.guardOptions(situation);
    const timing = this.controlVideo(situation);
    if (situation.reading) this.reportPage(situation.reading, situation, timing);
    else this.disconnect();
    return situation.nextLookMs;
  }

  /** Describes the page, and gives a key to each choice and step that is new. */
  private read(): Situation {
    const scene = (this.scene = this.scan());
    const reading = scene?.reading;
    this.playback.follow(reading?.video);
    this.offered = this.tell(scene);
    const situation = situationOf(reading, this.offered, this.hiddenFor(reading?.choice));
    const { open, step, otherStep, moment, isPausing } = situation;
    this.choice.update(
      open && { ...open, moment, isPausing, timed: open.timing === 'film' || open.timing === 'wall' },
      (reading?.video?.currentTime ?? NaN) * 1000,
    );
    const question = reading?.choice?.question;
    this.step.update(step && { options: [step], question, moment, isPausing, timed: false });
    this.otherStep.update(otherStep && { options: [otherStep], timed: false });
    return this.choice.ignored || this.step.ignored ? { ...situation, needsHost: 'unchanged' } : situation;
  }

  /** A film offers what its adapter found. A story goes through the reader, which adds its fields and its ending. */
  private tell(scene: Scene | undefined): Told {
    if (!scene?.reading.story) return { choice: scene?.choice, step: scene?.step };
    this.reader ??= this.startReading();
    return this.reader.tell(scene, scene.reading.story, this.orders, this.playback.isPausedByRoom);
  }

  private guardOptions(situation: Situation): void {
    const guarded = this.orders.guard && !this.isInLesson ? guardedIn(situation) : [];
    this.guard.protect(
      guarded.map(({ element }) => element),
      situation.reading?.story !== undefined,
    );
  }

  /** Holds the video for a vote, or brakes it for a late answer. The hold comes first, since it stops the deadline. */
  private controlVideo({ reading, choice, open }: Situation): Timing {
    const video = reading?.video;
    const { key } = this.choice;
    const playedOn = this.orders.hold && this.hold.keep(key, video);
    const deadline = this.deadline.read(choice?.timing === 'wall' ? choice : reading?.choice, video);
    this.brake.follow(
      key && key === this.orders.awaited
        ? { key, video, deadline: open?.timing === 'wall' ? undefined : deadline }
        : undefined,
    );
    return { playedOn, deadline: this.brake.isOn ? TIME_UP : deadline };
  }

  private reportPage(reading: Reading, situation: Situation, { playedOn, deadline }: Timing): void {
    if (!this.page) void this.ports.loadWords().then(this.refresh);
    this.page = describePage(reading, situation, {
      choiceKey: this.choice.key,
      step: this.step,
      otherStep: this.otherStep,
      isDeferred: this.deferred !== undefined,
      playback: this.playback.stateOf(reading.video),
      playedOn,
      pictures: this.pictures,
    });
    this.report(this.page, this.page.choice ? deadline : undefined);
  }

  /** The frame has no player any more, so the party's orders no longer apply. */
  private disconnect(): void {
    this.link.close();
    this.reported = '';
    this.orders = { ...this.orders, guard: false, hold: false };
  }

  private startReading(): Reader {
    const reader = new Reader(this.refresh);
    const options = { capture: true, signal: this.signal };
    addEventListener('change', (event) => event.isTrusted && reader.filledByHost(event.target), options);
    const clicked = ({ isTrusted, target }: Event): void => {
      if (!isTrusted || this.isInLesson || (target as Element).localName === 'show-of-hands') return;
      this.scene?.adapter.turn?.(target as Element);
      reader.clickedByHost(target);
    };
    addEventListener('click', clicked, options);
    for (const type of HOST_INPUT)
      addEventListener(type, (event) => event.isTrusted && this.playback.touchedByHost(), options);
    addEventListener(DIALOG_EVENT, () => this.reportBlocked(), options);
    dispatchEvent(new Event(WATCH_DIALOGS_EVENT));
    return reader;
  }

  /** The page is about to block on `alert`, `confirm` or `prompt`, so this is the last chance to call the host. */
  private reportBlocked(): void {
    if (this.page && this.scene)
      this.report({ ...this.page, choice: null, step: null, needsHost: 'screen' }, undefined);
  }

  /** How long some of the options have been hidden or disabled. Infinity if all are usable. */
  private hiddenFor(found: FoundChoice | undefined): number {
    const count = found?.options.filter(({ element }) => !isUsable(element)).length ?? 0;
    if (count !== this.hidden.count) this.hidden = { count, since: performance.now() };
    return count > 0 ? performance.now() - this.hidden.since : Infinity;
  }

  private report(page: Page, deadline: Choice['deadline']): void {
    const text = JSON.stringify(page);
    if (text === this.reported && !this.deadline.isNews(deadline)) return;
    this.reported = text;
    this.deadline.tell(deadline);
    const choice = page.choice && { ...page.choice, deadline };
    if (this.link.send({ page: { ...page, choice }, fresh: this.fresh })) this.fresh = false;
  }

  private obey(message: PartyToPage): void {
    if (message.type === 'orders') {
      if (!message.hold) this.hold.release();
      this.orders = message;
    }
    // The page may have moved on since it was last looked at.
    this.refresh();
    const video = this.scene?.reading.video;
    if (message.type === 'click' || message.type === 'step') this.take(message);
    if (message.type === 'skip') {
      this.reader?.progress.skip(video);
      this.refresh();
    }
    if (message.type === 'scroll') this.reader?.scroll.page(message.down);
    if (message.type !== 'playback') return;
    if (message.play) this.playback.guestPlays(video);
    else this.playback.guestPauses(video);
    // A video that was already paused fires no event, so look again now.
    this.refresh();
  }

  private take(message: Press): void {
    const { type, key } = message;
    // A choice with a deadline cannot wait for a clip.
    if (this.offered.hasClip && this.offered.choice?.timing !== 'wall') {
      if (this.deferred?.key === key || ![this.choice.key, this.step.key].includes(key)) return;
      this.deferred = message;
      return this.refresh();
    }
    if (type === 'click' && this.choice.claim(key)) void this.choose(message);
    for (const step of [this.step, this.otherStep])
      if (type === 'step' && step.claim(key)) this.press(step.options[0]);
  }

  private followDeferred(): void {
    const { deferred } = this;
    if (!deferred || (this.offered.hasClip && [this.choice.key, this.step.key].includes(deferred.key)))
      return;
    this.deferred = undefined;
    // The page's own handler for the clip's end comes first.
    setTimeout(() => this.obey(deferred));
  }

  private async choose({ pick, text }: Extract<Press, { type: 'click' }>): Promise<void> {
    const { digits, answer } = this.offered.choice ?? {};
    const { options } = this.choice;
    // The room adds and strikes suggestions, so a text field's winner is known by its text alone.
    const option =
      text === undefined
        ? options[Number(pick)]
        : options.find(({ label }) => tidy(label, MAX_LABEL) === text);
    if (!option && text !== undefined) {
      this.scene?.adapter.turn?.();
      return answer?.(text);
    }
    if (!digits) {
      this.endChoice();
      return this.press(option);
    }
    for (const [index, digit] of [...pick].entries()) {
      if (index === pick.length - 1) this.endChoice();
      this.press(this.scene?.choice?.options.find(({ label }) => label === digit));
      // A hidden tab throttles timers, so waiting there could miss the deadline.
      if (!document.hidden) await new Promise((resolve) => setTimeout(resolve, DIGIT_GAP_MS));
      this.refresh();
    }
  }

  /** Call this before the click that ends a choice: the player may then switch to another video element. */
  private endChoice(): void {
    this.playback.answered();
    this.letPlay();
  }

  private letPlay(): void {
    this.orders = { ...this.orders, hold: false };
    this.hold.release();
    this.brake.lift();
  }

  private press(option: FoundOption | undefined): void {
    if (!option) return;
    const { adapter } = this.scene ?? {};
    const press = (): void =>
      this.guard.lift(option.act ?? (() => (adapter?.press ?? click)(option.element)));
    if (!option.isWaiting) {
      adapter?.turn?.(option.element);
      this.reader?.chose(option);
      if (!option.act) this.reader?.lateLink.note(option.element, this.offered.moment, press);
    }
    press();
  }
}
