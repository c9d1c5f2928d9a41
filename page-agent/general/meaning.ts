// What one clickable thing is for, judged by its own label, names and size.
import { stock } from '../../ui/words/screen/stock';
import type { FoundOption } from '../adapters/adapter';
import { hasWords } from '../adapters/dom';
import { CANCEL } from '../story/dialog';
import { isInSiteForm } from '../story/site-forms';
import { leavesStory } from '../story/ways';
import {
  BACKWARD,
  BACKWARD_SIGN,
  BEGIN,
  CLOSE,
  CLOSE_SIGN,
  FORWARD,
  FORWARD_SIGN,
  NAMED,
  SWITCH,
  TOOL,
  TOOL_SIGN,
  WAY_OUT,
  namesOf,
  plain,
} from './vocabulary';

/** A picture or an empty box that is smaller than this is an icon. */
const ICON_PX = 56;

/** The words that describe an icon: its id and classes, its children's, and its picture's file name. */
function iconNames({ element, image }: FoundOption): string {
  const file = image?.startsWith('data:') ? '' : /[^/]*$/.exec(image ?? '')?.[0];
  return [element, ...element.children].map(namesOf).join(' ') + ` ${plain(file ?? '')}`;
}

/** Gives an option its role. A sign or an icon that means "continue" or "close" gets that word as its label. */
export function named(option: FoundOption): FoundOption {
  const { label } = option;
  if (CLOSE_SIGN.test(label)) return { ...option, ...stock('close'), role: 'close' };
  if (CLOSE.test(plain(label))) return { ...option, role: 'close' };
  if (hasWords(label)) return { ...option, dismisses: CANCEL.test(label) };
  const names = label ? '' : iconNames(option);
  if (FORWARD_SIGN.test(label) || NAMED.forward.test(names))
    return { ...option, ...stock('continue'), role: 'continue' };
  return NAMED.close.test(names) ? { ...option, ...stock('close'), role: 'close', image: undefined } : option;
}

export const leadsOn = ({ label, role }: FoundOption): boolean =>
  role === 'continue' || BEGIN.test(plain(label)) || FORWARD.test(plain(label));

export const leadsBack = ({ label }: FoundOption): boolean =>
  BACKWARD_SIGN.test(label) || BACKWARD.test(plain(label));

export const isSwitch = ({ label }: FoundOption): boolean => SWITCH.test(plain(label));

export const isTool = (option: FoundOption): boolean =>
  hasWords(option.label)
    ? TOOL.test(plain(option.label))
    : TOOL_SIGN.test(option.label) || NAMED.tool.test(iconNames(option));

export const isWayOut = ({ label, role }: FoundOption): boolean =>
  role === 'close' || WAY_OUT.test(plain(label));

export function isIcon({ element, label }: FoundOption): boolean {
  const { width, height } = element.getBoundingClientRect();
  return (
    !label &&
    element.localName !== 'area' &&
    Math.max(width, height) < ICON_PX * (element.currentCSSZoom ?? 1)
  );
}

/** The room is never offered these, whatever else the page has. */
export const isForbidden = ({ element }: FoundOption): boolean =>
  leavesStory(element) || isInSiteForm(element);
