const POINTER_EVENTS = [
  'pointerdown',
  'pointerup',
  'mousedown',
  'mouseup',
  'touchstart',
  'touchend',
  'click',
  'dblclick',
];
const KEY_EVENTS = ['keydown', 'keypress', 'keyup'];
/** In a story, a second click on the same option within this time is deliberate, and is let through. */
const INSIST_MS = 4000;

/** Swallows every attempt to choose an option, except the vote's own. */
export class Guard {
  private elements: HTMLElement[] = [];
  private inStory = false;
  private lifted = false;
  private refused: { element: HTMLElement; at: number } | undefined;

  constructor(private readonly blocked: (inStory: boolean) => void) {}

  /**
   * Guards `elements`. In a story, scripts' clicks and the host's second click get through, since any link may open
   * its saves.
   */
  protect(elements: HTMLElement[], inStory = false): void {
    this.inStory = inStory;
    if (elements.length === 0 && this.elements.length === 0) return;
    this.elements = elements;
    for (const type of [...POINTER_EVENTS, ...KEY_EVENTS]) {
      if (elements.length > 0) addEventListener(type, this.swallow, { capture: true, passive: false });
      else removeEventListener(type, this.swallow, { capture: true });
    }
  }

  lift(press: () => void): void {
    this.lifted = true;
    try {
      press();
    } finally {
      this.lifted = false;
    }
  }

  private readonly swallow = (event: Event): void => {
    const isKey = event instanceof KeyboardEvent;
    if (this.lifted || (isKey && event.key !== 'Enter' && event.key !== ' ')) return;
    const element = this.elements.find((each) => event.composedPath().includes(each));
    if (!element || (this.inStory && (!event.isTrusted || this.isMeant(element, event)))) return;
    event.preventDefault();
    event.stopImmediatePropagation();
    if (event.type !== 'click' && event.type !== 'keydown') return;
    if (!isKey) this.refused = { element, at: performance.now() };
    this.blocked(this.inStory);
  };

  private isMeant(element: HTMLElement, event: Event): boolean {
    const isDouble = event instanceof MouseEvent && event.detail > 1;
    return !isDouble && this.refused?.element === element && performance.now() - this.refused.at < INSIST_MS;
  }
}
