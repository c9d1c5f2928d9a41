import { CLICK_EVENT } from '../../ui/browser/extension-presence';

/** The extension's CSP blocks a javascript: link clicked from here, so main-world/start.ts is asked to click those. */
export function click(element: HTMLElement): void {
  const needsPage = element.closest('a')?.protocol === 'javascript:';
  if (needsPage && !element.dispatchEvent(new Event(CLICK_EVENT, { cancelable: true }))) return;
  if (element instanceof HTMLElement) element.click();
  else (element as Element).dispatchEvent(new MouseEvent('click', { bubbles: true, cancelable: true }));
}
