// Does for the room what a reader does besides clicking: fills in fields, scrolls, and notices a dead end.
import { MAX_QUESTION } from '../../shared/limits';
import type { Page } from '../../shared/protocol/page';
import { tidy } from '../../shared/text/tidy';
import { stock } from '../../ui/words/screen/stock';
import type { Orders } from '../../shared/page-link/messages';
import type { FoundOption, Story } from '../adapters/adapter';
import type { Scene } from '../scanning/scan';
import { Progress, isBroken, isStoppedMidway, isUnstarted } from '../video/clip';
import { leadsToStart, playAgain } from './ending';
import { Enlarger } from './enlarge';
import type { Field } from './parts';
import { Form } from './form';
import { LateLink } from './late-link';
import { LoneLink } from './lone-link';
import { Pause } from './pause';
import { playClip } from './play-clip';
import { passageOf } from './prose';
import { Scroll } from './scroll';

/** A story that has offered nothing and shown nothing new for this long is not just pausing for effect. */
const DEAD_END_MS = 4000;

export interface Told extends Pick<Scene, 'choice' | 'step'>, Pick<Page, 'story' | 'needsHost'> {
  /** A fingerprint of the text and pictures, which changes when a reader would notice a change. */
  moment?: string;
  isEnding?: boolean;
  otherStep?: FoundOption;
  /** A clip is playing, and nothing may be clicked until it ends. */
  hasClip?: boolean;
  isPausing?(): boolean;
}

export class Reader {
  readonly scroll = new Scroll();
  readonly enlarger = new Enlarger();
  readonly progress = new Progress();
  readonly lateLink = new LateLink();
  private readonly firstAddress = location.href;
  /** A page can only be an ending if the story has offered something before. */
  private hasHadWays = false;
  private readonly forms: { passage: Form; dialog: Form };
  private form: Form;
  private fields: Field[] = [];
  private ways: FoundOption[] = [];
  private idle = { moment: '', since: 0, isOver: false };
  private probed: string | undefined;
  /** The broken clip that the room has gone on without. */
  private passedOver: string | undefined;
  private readonly pause = new Pause();
  private readonly loneLink = new LoneLink();

  constructor(changed: () => void) {
    this.forms = { passage: new Form(changed), dialog: new Form(changed) };
    this.form = this.forms.passage;
  }

  /** What the room is offered and shown of `scene`. */
  tell(scene: Scene, story: Story, orders: Orders, isPausedByRoom: boolean): Told {
    const { lines, fields, inDialog } = story;
    const ways = (this.ways = scene.choice?.options ?? (scene.step ? [scene.step] : []));
    const form = (this.form = inDialog ? this.forms.dialog : this.forms.passage);
    if (!inDialog) this.forms.dialog.reopen();
    this.fields = fields;
    const field = form.busy ? undefined : form.next(fields);
    const passage = passageOf(lines);
    const moment = `${passage} ${story.moment}`;
    const lastControl = [...fields, ...ways].findLast(
      ({ element }) => !element.contains(lines[0]?.start ?? null),
    );
    if (!inDialog) this.enlarger.follow(story, story.isFilm ? 0 : orders.textSize, ways);
    this.scroll.follow(lines, lastControl?.element, orders.guard);

    this.lateLink.follow(moment);
    const { video } = scene.reading;
    const isUnderWay = this.progress.isUnderWay(video, isPausedByRoom);
    const isDeadEnd = this.isDeadEnd(ways.length > 0 || field || isUnderWay ? '' : moment, story);
    // A way on may appear only for a different answer, so the fields are asked again.
    if (isDeadEnd && fields.length > 0) form.reopen();
    const told: Told = {
      moment,
      story: { passage, prompt: field && tidy(field.prompt, MAX_QUESTION), more: this.scroll.more },
      hasClip: isUnderWay && story.clip === video,
      isPausing: () => this.pause.followsClick(story),
      needsHost: story.hasPrivateField
        ? 'screen'
        : isDeadEnd && fields.length === 0
          ? this.whyStuck(story)
          : undefined,
    };
    if (field) return { ...told, choice: form.choiceFor(field, fields, ways) };
    if (isDeadEnd && isUnstarted(story.clip))
      return { ...told, needsHost: undefined, step: playClip(story.clip) };
    if (isDeadEnd && isBroken(story.clip) && this.passedOver !== story.clip.currentSrc + moment)
      return { ...told, needsHost: 'video', step: this.passOver(story.clip, moment) };
    const back = story.back && { element: story.back, ...stock('goBack') };
    const hasMovedOn = this.hasHadWays || back || orders.storyStart;
    if (hasMovedOn && (told.needsHost === 'nothing' || (scene.step && leadsToStart(scene.step)))) {
      const step = scene.step ?? playAgain(story, orders.storyStart ?? this.firstAddress);
      return { ...told, needsHost: undefined, isEnding: true, step, otherStep: back };
    }
    this.hasHadWays ||= !ways.every(leadsToStart);
    return form.busy
      ? told
      : { ...told, ...this.waysOn(scene, story, orders.voteOnLinks === true && !inDialog) };
  }

  /** Call this when the room has chosen something. */
  chose({ element }: FoundOption): void {
    this.moved();
    this.hasHadWays = true;
    if (!this.ways.some((way) => way.element === element)) return;
    this.form.took(
      element,
      this.ways.length === 1 ? 'all' : element.matches('button, input') ? 'typed' : 'none',
    );
  }

  /** The host's click may turn the page too. */
  clickedByHost(target: EventTarget | null): void {
    this.moved();
    if (target instanceof Element) this.form.took(target, 'none');
  }

  /** A field that the host has filled in is not put to the vote. */
  filledByHost(element: EventTarget | null): void {
    const field = this.fields.find((each) => each.element === element);
    if (field) this.form.settle(field);
  }

  private moved(): void {
    this.pause.moved();
    this.progress.forgetSkip();
  }

  /** `moment` is empty while there is something to do or to watch. */
  private isDeadEnd(moment: string, story: Story): boolean {
    const now = performance.now();
    if (moment !== this.idle.moment) this.idle = { moment, since: now, isOver: false };
    const { idle } = this;
    if (idle.isOver) return true;
    if (!moment || now - idle.since < DEAD_END_MS || this.pause.isOn(story, idle.since)) return false;
    if (!story.probe || this.probed === moment) return (idle.isOver = true);
    this.probed = moment;
    idle.since = now - DEAD_END_MS / 2;
    story.probe();
    return false;
  }

  /** A step past a clip that will not play. The story is probably waiting for its end, and is told that it has come. */
  private passOver(clip: HTMLVideoElement, moment: string): FoundOption {
    const act = (): void => {
      this.passedOver = clip.currentSrc + moment;
      this.idle = { moment: '', since: 0, isOver: false };
      clip.dispatchEvent(new Event('ended'));
    };
    return { element: clip, ...stock('continue'), act };
  }

  private whyStuck({ clip, isUnreadable }: Story): Told['needsHost'] {
    if (isStoppedMidway(clip)) return 'screen';
    return isUnreadable ? 'unreadable' : 'nothing';
  }

  private waysOn(
    { choice, step, reading }: Scene,
    story: Story,
    voteOnLinks: boolean,
  ): Pick<Scene, 'choice' | 'step'> {
    const found = reading.choice;
    const link = step && found?.options.includes(step) ? step : undefined;
    const timer = this.pause.raceOf(story.inDialog ? undefined : link, story);
    return found && link && (timer || voteOnLinks)
      ? this.loneLink.voteOn(link, found, timer)
      : { choice, step };
  }
}
