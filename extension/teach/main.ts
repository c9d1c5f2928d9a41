// The lesson: the host points at two options, and perhaps at the way on and the text, and saves the rule.
import { el, styled } from '../../ui/element';
import { partyWords } from '../../ui/words/party';
import { t } from '../../ui/words/screen';
import { all, isVisible } from '../content/adapters/dom';
import { Layer } from '../content/layer';
import layerCss from '../content/layer.css?text';
import { once } from '../content/once';
import { NOTHING } from '../content/selector';
import { selectorsOf } from '../../shared/lesson-selectors';
import { submitAfter } from '../content/story/submit';
import { loadWords } from '../content/words';
import type { ContentToWorker, WorkerToContent } from '../messages';
import type { Lesson as Taught } from '../../shared/lesson';
import { deriveSelector, optionAt, selectorFor, textAt } from './derive';
import teachCss from './teach.css?text';

const SWALLOWED = ['pointerdown', 'pointerup', 'mousedown', 'mouseup', 'click'];

class Lesson {
  private readonly life = new AbortController();
  private readonly marks = el('div');
  private readonly bar = Object.assign(el('.lesson'), {
    role: 'dialog',
    ariaLabel: t('teach'),
    ariaLive: 'polite',
  });
  private readonly layer = new Layer(layerCss + teachCss, el('.layer', this.marks, this.bar));
  private taught: Taught = { selector: NOTHING };
  private pointingAt: keyof Taught = 'selector';
  private first: Element | undefined;
  private marked: Element[] = [];

  constructor(forget: () => void) {
    const options = { capture: true, signal: this.life.signal };
    for (const type of SWALLOWED) addEventListener(type, (event) => this.pointed(event), options);
    for (const type of ['scroll', 'resize']) addEventListener(type, () => this.mark(this.marked), options);
    addEventListener('keydown', (event) => event.key === 'Escape' && this.life.abort(), options);
    // Every frame of the tab has a lesson; a rule saved in one ends them all.
    const onMessage = (message: WorkerToContent): undefined =>
      void (message.type === 'taught-changed' && this.life.abort());
    chrome.runtime.onMessage.addListener(onMessage);
    this.life.signal.addEventListener('abort', () => {
      chrome.runtime.onMessage.removeListener(onMessage);
      this.layer.hide();
      forget();
    });
    this.layer.show();
    this.begin(t('teachFirst'));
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
    const pointAt = (part: keyof Taught, text: string) => (): void => {
      this.pointingAt = part;
      this.say(text);
    };
    return {
      [t('teachNext')]: pointAt('next', t('teachClickNext')),
      [t('teachText')]: pointAt('text', t('teachClickText')),
    };
  }

  private review(text: string, learnt: Partial<Taught>): void {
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
    const message: ContentToWorker = { type: 'taught', ...this.taught };
    if (await chrome.runtime.sendMessage(message)) this.life.abort();
    else this.say(t('teachUnsaved'));
  }

  private say(text: string, actions: Record<string, () => void> = {}): void {
    const buttons = Object.entries({ ...actions, [partyWords.t('cancel')]: () => this.life.abort() }).map(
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

// A frame too small to hold a story is an advert or a tracker.
if (innerWidth > 200 && innerHeight > 120)
  void loadWords(partyWords).then(() => once('lesson', (forget) => new Lesson(forget)));
