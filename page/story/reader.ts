// Does for the room what a reader does besides clicking: fills in fields, scrolls, and notices a dead end.
import { MAX_QUESTION } from '../../shared/limits';
import type { Page } from '../../shared/protocol/page';
import { tidy } from '../../shared/text';
import { t } from '../../ui/words/screen';
import type { Orders } from '../../shared/page-link';
import type { FoundOption, Story } from '../adapters/adapter';
import type { Scene } from '../scan';
import { leadsToStart, playAgain } from './ending';
import { Enlarger } from './enlarge';
import type { Field } from './parts';
import { Form } from './form';
import { passageOf } from './prose';
import { Scroll } from './scroll';

/** A story that has offered nothing and shown nothing new for this long is not just pausing for effect. */
const DEAD_END_MS = 4000;
/** After a vote to wait, the lone link is put to the vote again this much later. */
const WAIT_MS = 15_000;

export interface Told extends Pick<Scene, 'choice' | 'step'>, Pick<Page, 'story' | 'needsHost'> {
  /** All that a reader would notice a change in. */
  moment?: string;
  isEnding?: boolean;
  otherStep?: FoundOption;
}

export class Reader {
  readonly scroll = new Scroll();
  readonly enlarger = new Enlarger();
  private readonly firstAddress = location.href;
  /** A page that has never had a way on is no story that has ended. */
  private hasHadWays = false;
  private readonly forms: { passage: Form; dialog: Form };
  private form: Form;
  private fields: Field[] = [];
  private ways: FoundOption[] = [];
  private idle = { moment: '', since: 0 };
  private waiting: { element: HTMLElement; until: number } | undefined;

  constructor(changed: () => void) {
    this.forms = { passage: new Form(changed), dialog: new Form(changed) };
    this.form = this.forms.passage;
  }

  /** What the room is offered and shown of `scene`. */
  tell(scene: Scene, story: Story, orders: Orders): Told {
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
    if (!inDialog) this.enlarger.follow(story, orders.textSize);
    this.scroll.follow(lines, lastControl?.element, orders.guard);

    const hasVideoLeft = scene.reading.video?.ended === false;
    const isDeadEnd = this.idleFor(ways.length > 0 || field || hasVideoLeft ? '' : moment) > DEAD_END_MS;
    // The way on may show only for another answer.
    if (isDeadEnd && fields.length > 0) form.reopen();
    const told: Told = {
      moment,
      story: { passage, prompt: field && tidy(field.prompt, MAX_QUESTION), more: this.scroll.more },
      needsHost: story.hasPrivateField ? 'screen' : isDeadEnd && fields.length === 0 ? 'nothing' : undefined,
    };
    if (field) return { ...told, choice: form.choiceFor(field, fields, ways) };
    const back = story.back && { element: story.back, label: t('goBack') };
    const hasMovedOn = this.hasHadWays || back || orders.storyStart;
    if (hasMovedOn && (told.needsHost === 'nothing' || (scene.step && leadsToStart(scene.step)))) {
      const step = scene.step ?? playAgain(story, orders.storyStart ?? this.firstAddress);
      return { ...told, needsHost: undefined, isEnding: true, step, otherStep: back };
    }
    this.hasHadWays ||= ways.length > 0;
    return form.busy ? told : { ...told, ...this.waysOn(scene, orders.voteOnLinks === true && !inDialog) };
  }

  /** Call this when the room has chosen something. */
  chose({ element }: FoundOption): void {
    if (!this.ways.some((way) => way.element === element)) return;
    this.form.took(
      element,
      this.ways.length === 1 ? 'all' : element.matches('button, input') ? 'typed' : 'none',
    );
  }

  /** The host's click may turn the page too. */
  clickedByHost(target: EventTarget | null): void {
    if (target instanceof Element) this.form.took(target, 'none');
  }

  /** A field that the host has filled in is not put to the vote. */
  filledByHost(element: EventTarget | null): void {
    const field = this.fields.find((each) => each.element === element);
    if (field) this.form.settle(field);
  }

  private idleFor(moment: string): number {
    if (moment !== this.idle.moment) this.idle = { moment, since: performance.now() };
    return moment ? performance.now() - this.idle.since : 0;
  }

  private waysOn({ choice, step, reading }: Scene, voteOnLinks: boolean): Pick<Scene, 'choice' | 'step'> {
    if (!voteOnLinks || !step || !reading.choice?.options.includes(step)) return { choice, step };
    const { element } = step;
    if (this.waiting?.element === element && performance.now() < this.waiting.until) return {};
    const act = (): void => void (this.waiting = { element, until: performance.now() + WAIT_MS });
    return { choice: { ...reading.choice, options: [step, { element, label: t('wait'), act }] } };
  }
}
