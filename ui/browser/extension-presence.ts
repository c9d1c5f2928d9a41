/** Asks the extension's script in the page's world to click the target. It cancels the event when it has. */
export const CLICK_EVENT = 'show-of-hands:click';

/**
 * True if the extension runs on this page, and so hosts its party. It is asked to click a disabled button: every
 * release of the extension answers that request, and the click does nothing.
 */
export function isExtensionActive(): boolean {
  const probe = Object.assign(document.createElement('button'), { disabled: true, hidden: true });
  (document.head ?? document.documentElement).append(probe);
  const isAnswered = !probe.dispatchEvent(new Event(CLICK_EVENT, { cancelable: true }));
  probe.remove();
  return isAnswered;
}
