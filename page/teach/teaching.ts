// Teaching: the host points at two options, and perhaps at the way on and the text, and saves the lesson.
import { el, styled } from '../../ui/element';
import { partyWords } from '../../ui/words/party';
import { t } from '../../ui/words/screen';
import { all, isVisible } from '../adapters/dom';
import { Layer } from '../layer';
import layerCss from '../layer.css?text';
import type { LessonPorts } from '../ports';
import { NOTHING } from '../selector';
import { selectorsOf } from '../../shared/lesson-selectors';
import { submitAfter } from '../story/submit';
import type { Lesson } from '../../shared/lesson';
import { deriveSelector, optionAt, selectorFor, textAt } from './derive';
import teachCss from './teach.css?text';

const SWALLOWED = ['pointerdown', 'pointerup', 'mousedown', 'mouseup', 'click'];

export class Teaching {
  private readonly life = new AbortController();
  private readonly marks = el('div');
  private readonly bar = Object.assign(el('.lesson'), {
    role: 'dialog',
    ariaLabel: t('teach'),
    ariaLive: 'polite',
  });
  private readonly layer = new Layer(layerCss + teachCss, el('.layer', this.marks, this.bar));
  private taught: Lesson = { selector: NOTHING };
  private pointingAt: keyof Lesson = 'selector';
  private first: Element | undefined;
  private marked: Element[] = [];

  constructor(private readonly ports: LessonPorts) {
    const options = { capture: true, signal: this.life.signal };
    for (const type of SWALLOWED) addEventListener(type, (event) => this.pointed(event), options);
    for (const type of ['scroll', 'resize']) addEventListener(type, () => this.mark(this.marked), options);
    addEventListener('keydown', (event) => event.key === 'Escape' && this.end(), options);
    this.life.signal.addEventListener('abort', () => {
      this.layer.hide();
      ports.ended();
    });
    this.layer.show();
    this.begin(t('teachFirst'));
  }

  end(): void {
    this.life.abort();
  }

  private begin(text: string): void {
    this.taught = { selector: NOTHING };
    this.pointingAt = 'selector';
    this.first = undefined;
    this.mark([]);
    this.say(text, this.otherParts());
  }

  /** These may be taught on their own, because a page often shows its way on only when it has no options. */
  private otherParts(): Record<string, () => void> {
    const pointAt = (part: keyof Lesson, text: string) => (): void => {
      this.pointingAt = part;
      this.say(text);
    };
    return {
      [t('teachNext')]: pointAt('next', t('teachClickNext')),
      [t('teachText')]: pointAt('text', t('teachClickText')),
    };
  }

  private review(text: string, learnt: Partial<Lesson>): void {
    this.taught = { ...this.taught, ...learnt };
    this.pointingAt = 'selector';
    this.mark(all(document, selectorsOf(this.taught).join()).filter(isVisible));
    this.say(text, {
      [partyWords.t('save')]: () => void this.save(),
      ...this.otherParts(),
      [t('teachAgain')]: () => this.begin(t('teachFirst')),
    });
  }

  /** Only the host's own hand counts: a page cannot teach itself. */
  private pointed(event: Event): void {
    if (!event.isTrusted || !(event.target instanceof Element) || event.target === this.layer.host) return;
    event.preventDefault();
    event.stopImmediatePropagation();
    if (event.type !== 'click') return;
    const option = optionAt(event.target);
    if (this.pointingAt === 'next') return this.review(t('teachNoted'), { next: selectorFor(option) });
    if (this.pointingAt === 'text')
      return this.review(t('teachNoted'), { text: selectorFor(textAt(event.target)) });
    if (!this.first || this.first === option) {
      this.first = option;
      this.mark([option]);
      return this.say(t('teachSecond'));
    }
    const selector = deriveSelector(this.first, option);
    if (!selector) return this.begin(t('teachUnlike'));
    const count = all(document, selector).filter(isVisible).length;
    const submit = submitAfter(option);
    this.review(t('teachFound', { count }), {
      selector,
      next: this.taught.next ?? (submit && selectorFor(submit)),
    });
  }

  private async save(): Promise<void> {
    if (await this.ports.save(this.taught)) this.end();
    else this.say(t('teachUnsaved'));
  }

  private say(text: string, actions: Record<string, () => void> = {}): void {
    const buttons = Object.entries({ ...actions, [partyWords.t('cancel')]: () => this.end() }).map(
      ([label, act]) => {
        const button = el('button', label);
        button.addEventListener('click', (event) => event.isTrusted && act());
        return button;
      },
    );
    this.bar.replaceChildren(el('p', text), ...buttons);
  }

  private mark(elements: Element[]): void {
    this.marked = elements;
    const boxes = elements.slice(0, 200).map((element) => {
      const { left, top, width, height } = element.getBoundingClientRect();
      return styled(el('.mark'), {
        left: `${left}px`,
        top: `${top}px`,
        width: `${width}px`,
        height: `${height}px`,
      });
    });
    this.marks.replaceChildren(...boxes);
  }
}
