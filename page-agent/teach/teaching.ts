// A lesson: the host is shown what was found, and adds an option with a click on it or removes one by its cross.
import type { Lesson } from '../../shared/page-link/lesson';
import { el } from '../../ui/browser/element';
import { partyWords } from '../../ui/words/party';
import { t } from '../../ui/words/screen/lesson';
import type { FoundOption } from '../adapters/adapter';
import { all, isVisible, optionOf } from '../adapters/dom';
import { isForbidden } from '../general/meaning';
import { holderOf } from '../general/onward';
import { Layer } from '../dom/layer';
import layerCss from '../dom/layer.css?text';
import type { LessonPorts } from '../ports';
import type { Line } from '../story/parts';
import { Bar } from './bar';
import { optionAt, selectorFor, textAt } from './derive';
import { Draft, selectorsConfirming } from './draft';
import { Marks } from './marks';
import teachCss from './teach.css?text';

const SWALLOWED = ['pointerdown', 'pointerup', 'mousedown', 'mouseup', 'click'];
const DRAWINGS = 'canvas, embed, object';
/** The page may still be drawing itself. */
const REDRAW_MS = 500;

export interface Pupil {
  /** An adapter knows the page, so that a lesson is not needed to mark it as a story. */
  isKnown(): boolean;
  /** What would be read if `draft` were saved. `clickables` include what was passed over. */
  find(draft: Lesson): { options: FoundOption[]; lines: Line[]; clickables: Element[] };
}

export class Teaching {
  private readonly life = new AbortController();
  private readonly marks = new Marks((option) => this.remove(option));
  private readonly bar = new Bar();
  private readonly layer = new Layer(layerCss + teachCss, el('.layer', this.marks.element, this.bar.element));
  private draft = new Draft();
  private pointingAt: 'option' | 'next' | 'text' = 'option';
  /** The message to show if the last click or Save failed. */
  private problem: string | undefined;

  constructor(
    private readonly ports: LessonPorts,
    private readonly pupil: Pupil,
  ) {
    const options = { capture: true, signal: this.life.signal };
    for (const type of SWALLOWED) addEventListener(type, (event) => this.pointed(event), options);
    for (const type of ['scroll', 'resize']) addEventListener(type, () => this.draw(), options);
    addEventListener('keydown', (event) => event.key === 'Escape' && this.end(), options);
    const redrawing = setInterval(() => this.draw(), REDRAW_MS);
    this.life.signal.addEventListener('abort', () => {
      clearInterval(redrawing);
      this.layer.hide();
      ports.ended();
    });
    this.layer.show();
    this.draw();
  }

  end(): void {
    this.life.abort();
  }

  private get options(): FoundOption[] {
    return this.pupil.find(this.draft.lesson()).options;
  }

  private draw(): void {
    const { options, lines, clickables } = this.pupil.find(this.draft.lesson());
    const next = this.draft.next ? all(document, this.draft.next).filter(isVisible) : [];
    this.marks.draw(options, [...new Set([...lines.map(holderOf), ...next])]);
    const cancel = { [partyWords.t('cancel')]: (): void => this.end() };
    const isDrawing = options.length + lines.length === 0 && all(document, DRAWINGS).some(isVisible);
    if (this.pointingAt !== 'option')
      this.bar.say(t(this.pointingAt === 'next' ? 'teachClickNext' : 'teachClickText'), cancel);
    else if (isDrawing) this.bar.say(t('teachDrawing'), cancel);
    else this.bar.say(this.problem ?? this.summary(options.length), { ...this.actions(), ...cancel });
    this.bar.avoid([...options.map(({ element }) => element), ...clickables, ...next]);
  }

  private summary(count: number): string {
    if (count === 0) return t('teachFoundNone');
    return `${count === 1 ? t('teachFoundOne') : t('teachFound', { count })} ${t('teachCorrect')}`;
  }

  private actions(): Record<string, () => void> {
    const then = (change: () => unknown) => (): void => {
      change();
      this.problem = undefined;
      this.draw();
    };
    return {
      [partyWords.t('save')]: () => void this.save(),
      [t('teachNext')]: then(() => (this.pointingAt = 'next')),
      [t('teachText')]: then(() => (this.pointingAt = 'text')),
      [t('teachAgain')]: then(() => (this.draft = new Draft())),
    };
  }

  /** Only trusted events count, so that a page's script cannot make a lesson. */
  private pointed(event: Event): void {
    const { target, isTrusted, type } = event;
    if (!isTrusted || !(target instanceof Element) || target.localName === this.layer.host.localName) return;
    event.preventDefault();
    event.stopImmediatePropagation();
    if (type !== 'click') return;
    this.problem = undefined;
    if (this.pointingAt === 'next') this.draft.next = selectorFor(optionAt(target));
    else if (this.pointingAt === 'text') this.draft.text = selectorFor(textAt(target));
    else this.add(target);
    this.pointingAt = 'option';
    this.draw();
  }

  private add(target: Element): void {
    const element = (this.options.find((option) => option.element.contains(target))?.element ??
      optionAt(target)) as HTMLElement;
    if (element.matches(DRAWINGS)) this.problem = t('teachDrawing');
    else if (isForbidden(optionOf(element))) this.problem = t('teachLeaves');
    else if (!element.matches('html, body')) this.draft.add(element);
  }

  private remove(option: FoundOption): void {
    const others = this.options.filter(({ element }) => element !== option.element);
    this.draft.remove(option, others);
    this.problem = undefined;
    this.draw();
  }

  private async save(): Promise<void> {
    const confirmed = this.pupil.isKnown() ? [] : selectorsConfirming(this.options);
    if (await this.ports.save(this.draft.lesson(confirmed))) return this.end();
    this.problem = t('teachUnsaved');
    this.draw();
  }
}
