import { MAX_ADDRESS, MAX_LABEL, MAX_OPTIONS, MAX_QUESTION } from '../shared/limits';
import type { Choice, Page } from '../shared/protocol/page';
import { tidy } from '../shared/text/tidy';
import { t } from '../ui/words/screen';
import type { Orders, PartyToPage } from '../shared/page-link/messages';
import type { FoundChoice, FoundOption } from './adapters/adapter';
import { isUsable } from './adapters/dom';
import { Appearance } from './scanning/appearance';
import { click } from './dom/click';
import { Guard } from './dom/guard';
import { DIALOG_EVENT, WATCH_DIALOGS_EVENT } from './main-world/native-dialogs';
import { Pictures, pictureLabel } from './scanning/pictures';
import type { PagePorts, PartyLink } from './ports';
import { referrer } from './dom/referrer';
import type { Scene } from './scanning/scan';
import { Reader, type Told } from './story/reader';
import { Brake } from './video/brake';
import { Deadline } from './video/deadline';
import { Hold } from './video/hold';
import { HOST_INPUT, Playback } from './video/playback';
import { watch } from './scanning/watch';

const POLL_MS = 500;
/** Options that have just arrived hidden are about to fade in, and are looked at closely for a while. */
const FADE = { pollMs: 25, storyPollMs: 120, restMs: 400, withinMs: 3000 };
/** Some keypads redraw between digits. */
const DIGIT_GAP_MS = 40;
const TIME_UP: Choice['deadline'] = { remainingMs: 0, running: false };

type Press = Extract<PartyToPage, { type: 'click' | 'step' }>;

function describeStep({ key, pressed, options: [option] }: Appearance, text = ''): Page['otherStep'] {
  if (!option || !key || pressed) return undefined;
  return { key, label: tidy(option.label, MAX_LABEL) || t('continue'), text: tidy(text, MAX_QUESTION) };
}

/** Reports the frame's player to the party, and does to it what the party says. */
export class Player {
  private scene: Scene | undefined;
  private offered: Told = {};
  private page: Page | undefined;
  private reported = '';
  /** No report of this document has been sent yet. */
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

  private look(): number {
    const scene = (this.scene = this.scan());
    const reading = scene?.reading;
    const story = reading?.story;
    this.playback.follow(reading?.video);
    const told: Told = (this.offered =
      scene && story
        ? (this.reader ??= this.startReading()).tell(scene, story, this.orders, this.playback.isPausedByRoom)
        : { ...scene });
    const { choice, moment, isPausing } = told;
    const hiddenForMs = this.hiddenFor(reading?.choice);
    // A lone option may only be the first to fade in.
    const step = hiddenForMs < FADE.restMs ? undefined : told.step;
    const tooMany = choice && choice.options.length > MAX_OPTIONS ? choice.options.length : undefined;
    const open = choice && !choice.made && !tooMany ? choice : undefined;
    this.choice.update(
      open && { ...open, moment, isPausing, timed: open.timing === 'film' || open.timing === 'wall' },
      (reading?.video?.currentTime ?? NaN) * 1000,
    );
    const question = reading?.choice?.question;
    this.step.update(step && { options: [step], question, moment, isPausing, timed: false });
    const other = step && (told.otherStep ?? reading?.otherSteps?.find(({ element }) => isUsable(element)));
    this.otherStep.update(other && { options: [other], timed: false });
    const needsHost =
      this.choice.ignored || this.step.ignored ? 'unchanged' : (told.needsHost ?? reading?.needsHost);
    this.followDeferred();
    const guarded =
      this.orders.guard && !this.isInLesson && choice && !choice.typed && !tooMany && !needsHost
        ? choice.options
        : [];
    this.guard.protect(
      guarded.filter(({ unguarded }) => !unguarded).map(({ element }) => element),
      story !== undefined,
    );
    const playedOn = this.orders.hold && this.hold.keep(this.choice.key, reading?.video);
    const deadline = this.deadline.read(choice?.timing === 'wall' ? choice : reading?.choice, reading?.video);
    const { key } = this.choice;
    this.brake.follow(
      key && key === this.orders.awaited
        ? { key, video: reading?.video, deadline: open?.timing === 'wall' ? undefined : deadline }
        : undefined,
    );
    if (!reading) {
      this.link.close();
      this.reported = '';
      this.orders = { ...this.orders, guard: false, hold: false };
      return Infinity;
    }

    if (!this.page) void this.ports.loadWords().then(this.refresh);
    const page: Page = (this.page = {
      title: tidy(reading.title || document.title, MAX_LABEL),
      address: document.URL.replace(/#.*/, '').slice(0, MAX_ADDRESS),
      referrer: referrer().slice(0, MAX_ADDRESS),
      state: told.isEnding ? 'ended' : (reading.state ?? 'playing'),
      playback: this.playback.stateOf(reading.video),
      choice: open && key ? { ...this.describe(open, key), playedOn } : null,
      step: (this.deferred ? undefined : describeStep(this.step, question)) ?? null,
      otherStep: describeStep(this.otherStep),
      tooMany,
      story: story?.isFilm && !told.isEnding ? undefined : told.story,
      clip: told.hasClip ? (this.deferred ? 'awaited' : 'playing') : undefined,
      needsHost,
    });
    this.report(page, page.choice ? (this.brake.isOn ? TIME_UP : deadline) : undefined);

    return hiddenForMs < FADE.withinMs ? (story ? FADE.storyPollMs : FADE.pollMs) : POLL_MS;
  }

  private startReading(): Reader {
    const reader = new Reader(this.refresh);
    const options = { capture: true, signal: this.signal };
    addEventListener('change', (event) => event.isTrusted && reader.filledByHost(event.target), options);
    const clicked = ({ isTrusted, target }: Event): void => {
      if (!isTrusted || this.isInLesson || (target as Element).localName === 'show-of-hands') return;
      this.scene?.adapter.turn?.();
      reader.clickedByHost(target);
    };
    addEventListener('click', clicked, options);
    for (const type of HOST_INPUT)
      addEventListener(type, (event) => event.isTrusted && this.playback.touchedByHost(), options);
    addEventListener(DIALOG_EVENT, () => this.reportBlocked(), options);
    dispatchEvent(new Event(WATCH_DIALOGS_EVENT));
    return reader;
  }

  /** Nothing more can be said until the host has answered the browser's own dialog. */
  private reportBlocked(): void {
    if (this.page && this.scene)
      this.report({ ...this.page, choice: null, step: null, needsHost: 'screen' }, undefined);
  }

  /** How long the options that are not yet usable have been so; Infinity if there are none. */
  private hiddenFor(found: FoundChoice | undefined): number {
    const count = found?.options.filter(({ element }) => !isUsable(element)).length ?? 0;
    if (count !== this.hidden.count) this.hidden = { count, since: performance.now() };
    return count > 0 ? performance.now() - this.hidden.since : Infinity;
  }

  private describe({ options, digits = 0, question = '', timing, typed }: FoundChoice, key: string): Choice {
    const pictures = options.filter(({ image }) => image).length;
    const described = (digits > 0 ? [] : options).map(({ label, image }, index) => ({
      label: tidy(label, MAX_LABEL) || pictureLabel(image, index),
      image: image && this.pictures.forPhones(image, pictures),
    }));
    return { key, question: tidy(question, MAX_QUESTION), options: described, digits, timing, typed };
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
    // A video that was standing already fires no event.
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
      // Timers crawl in a hidden tab, and the deadline does not.
      if (!document.hidden) await new Promise((resolve) => setTimeout(resolve, DIGIT_GAP_MS));
      this.refresh();
    }
  }

  /** Comes before the click that ends a choice, at which a player may cut to another video element. */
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
      adapter?.turn?.();
      this.reader?.chose(option);
      if (!option.act) this.reader?.lateLink.note(option.element, this.offered.moment, press);
    }
    press();
  }
}
