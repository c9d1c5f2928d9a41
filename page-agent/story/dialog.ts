// While a dialog is open, it is all that a reader can use.
import { stock } from '../../ui/words/screen/stock';
import type { FoundOption } from '../adapters/adapter';
import { all, hasWords, isVisible } from '../adapters/dom';
import { isClickable } from './ways';

const DIALOGS = 'dialog[open], [role="dialog"], [role="alertdialog"], [aria-modal="true"]';

export const CANCEL = /^(cancel|cancelar|annuler|abbrechen)$/i;

export interface DialogMarkup {
  /** The format's dialogs, where they lack a dialog's role. */
  box?: string;
  /** What closes one, inside it. */
  close?: string;
  /** What turns down the answer that one asks for, if it is not called Cancel. */
  cancel?: string;
  /** What closes one from behind, for when its own button is hidden. */
  backdrop?: string;
  /** Matches a dialog of saves or settings. That is the host's: a phone can only close it. */
  hosts?: string;
}

function isOnScreen(element: HTMLElement): boolean {
  const { top, right, bottom, left, width, height } = element.getBoundingClientRect();
  const isFixed = getComputedStyle(element).position === 'fixed';
  return (
    width * height > 0 && right > 0 && left < innerWidth && (!isFixed || (bottom > 0 && top < innerHeight))
  );
}

export function openDialog({ box = DIALOGS }: DialogMarkup, passage: HTMLElement[]): HTMLElement | undefined {
  return all(document, `${DIALOGS}, ${box}`).findLast(
    (dialog) => isVisible(dialog) && isOnScreen(dialog) && !passage.some((part) => dialog.contains(part)),
  );
}

/** The dialog's own ways on, and one way to close it. */
export function withClosing(ways: FoundOption[], dialog: HTMLElement, markup: DialogMarkup): FoundOption[] {
  const closes = ({ element, label }: FoundOption): boolean =>
    /^[x×✕✖]$/i.test(label) || (markup.close !== undefined && element.matches(markup.close));
  const own = markup.hosts && dialog.matches(markup.hosts) ? [] : ways;
  // A button such as "OK" says more than the cross in the corner.
  const named = own.filter(
    (way) => closes(way) && way.element.innerText.length > 1 && hasWords(way.element.innerText),
  );
  const element =
    ways.find((way) => closes(way) && isClickable(way.element))?.element ??
    (markup.backdrop ? all(document, markup.backdrop).find(isClickable) : undefined);
  const closing = named.length > 0 || !element ? named : [{ element, ...stock('close') }];
  const cancels = ({ element, label }: FoundOption): boolean =>
    CANCEL.test(label) || (markup.cancel !== undefined && element.matches(markup.cancel));
  return [
    ...own.filter((way) => !closes(way)).map((way) => ({ ...way, dismisses: cancels(way) })),
    ...closing.map((way) => ({ ...way, unguarded: true, dismisses: named.length === 0 || cancels(way) })),
  ];
}
