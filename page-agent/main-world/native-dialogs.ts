// The browser's own alert, confirm and prompt stop the page, and only the host's hand can answer them.

/** To the page's world: this page is a story, so its dialogs matter. */
export const WATCH_DIALOGS_EVENT = 'show-of-hands:watch-dialogs';
/** From the page's world: one is about to open. */
export const DIALOG_EVENT = 'show-of-hands:dialog';

/** Runs in the page's world. Each dialog still opens, and answers as it would have. */
export function announceDialogs(): void {
  for (const name of ['alert', 'confirm', 'prompt'] as const) {
    const announced = new Proxy(window[name], {
      apply(open, _this, values) {
        dispatchEvent(new Event(DIALOG_EVENT));
        return Reflect.apply(open, window, values);
      },
    });
    Object.assign(window, { [name]: announced });
  }
}
