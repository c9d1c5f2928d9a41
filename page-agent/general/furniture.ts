// Tells a story's options from the furniture around them: the site's menus and footers, the player's own buttons.
import { t } from '../../ui/words/screen';
import type { FoundOption } from '../adapters/adapter';
import { all, hasWords } from '../adapters/dom';
import { CANCEL } from '../story/dialog';
import { leadsToStart } from '../story/ending';
import { isInSiteForm } from '../story/site-forms';
import { isMenu, leavesStory } from '../story/ways';
import { areKin } from './clickables';
import { ancestorsOf, isAtSide, shareOf } from './sight';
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

const FRAME =
  'nav, header, footer, aside, [role="navigation"], [role="banner"], [role="contentinfo"], [role="complementary"], [role="menubar"], [role="toolbar"], [role="tablist"]';
/** A picture or an empty box that is smaller than this is an icon. */
const ICON_PX = 56;
const CORNER_SHARE = 0.3;

/** A `spare` option is offered only when the story has none. */
type Rank = 'story' | 'spare' | 'never';

/** A wrapper around the whole page may be called anything. */
const isPart = (element: Element): boolean => shareOf(element) < 0.6;

/** A corner of the window for the credits: most of its links go to other sites. */
function isCreditsBox(element: Element): boolean {
  if (!/absolute|fixed/.test(getComputedStyle(element).position) || element.matches('a')) return false;
  const links = all(element, 'a[href], button');
  const leaving = links.filter(leavesStory).length;
  return leaving > 0 && 2 * leaving >= links.length && shareOf(element) < CORNER_SHARE && isAtSide(element);
}

/** A header, a footer, a sidebar: around the story, although some stories keep their options there. */
export const isFrame = (element: Element): boolean =>
  ((element.matches(FRAME) || NAMED.frame.test(namesOf(element))) && isPart(element)) ||
  isCreditsBox(element);

/** Never the story's: sharing buttons, a cookie notice, a panel of settings. */
export const isSitePart = (element: Element): boolean =>
  NAMED.site.test(namesOf(element)) && (isPart(element) || getComputedStyle(element).position === 'fixed');

export const isWithin = (element: Element, test: (part: Element) => boolean): boolean =>
  [element, ...ancestorsOf(element)].some(test);

/** What stands in for the label of an icon: its names, and its picture's. */
function iconNames({ element, image }: FoundOption): string {
  const file = image?.startsWith('data:') ? '' : /[^/]*$/.exec(image ?? '')?.[0];
  return [element, ...element.children].map(namesOf).join(' ') + ` ${plain(file ?? '')}`;
}

/** Gives an option its role. A sign or an icon that means "continue" or "close" gets that word as its label. */
export function named(option: FoundOption): FoundOption {
  const { label } = option;
  if (CLOSE_SIGN.test(label)) return { ...option, label: t('close'), role: 'close' };
  if (CLOSE.test(plain(label))) return { ...option, role: 'close' };
  if (hasWords(label)) return { ...option, dismisses: CANCEL.test(label) };
  const names = label ? '' : iconNames(option);
  if (FORWARD_SIGN.test(label) || NAMED.forward.test(names))
    return { ...option, label: t('continue'), role: 'continue' };
  return NAMED.close.test(names) ? { ...option, label: t('close'), role: 'close', image: undefined } : option;
}

export const leadsOn = ({ label, role }: FoundOption): boolean =>
  role === 'continue' || BEGIN.test(plain(label)) || FORWARD.test(plain(label));

const leadsBack = ({ label }: FoundOption): boolean =>
  BACKWARD_SIGN.test(label) || BACKWARD.test(plain(label));

/** An arrow beside options that have words. Among other arrows, it is a direction. */
const turnsBackALine = (option: FoundOption, options: FoundOption[]): boolean =>
  BACKWARD_SIGN.test(option.label) && options.every((other) => other === option || hasWords(other.label));

const isTool = (option: FoundOption): boolean =>
  hasWords(option.label)
    ? TOOL.test(plain(option.label))
    : TOOL_SIGN.test(option.label) || NAMED.tool.test(iconNames(option));

const isWayOut = ({ label, role }: FoundOption): boolean => role === 'close' || WAY_OUT.test(plain(label));

function isIcon({ element, label }: FoundOption): boolean {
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

export class Furniture {
  /** What has stood beside a story's own options, and so is not one of them when they have gone. */
  private readonly known = new WeakSet<Element>();
  private readonly knownLabels = new Set<string>();
  private readonly controls = new WeakMap<Element, string>();
  private labels = new Set<string>();
  /** The labels of every page before this one. Undefined on the first. */
  private earlier: Set<string> | undefined;

  turn(): void {
    this.earlier = new Set([...(this.earlier ?? []), ...this.labels]);
  }

  /** What stayed on show while the story moved on without it is a control of the player, or belongs to the site. */
  addControls(options: FoundOption[]): void {
    for (const { element, label } of options) this.controls.set(element, label);
  }

  sort(options: FoundOption[]): Record<Exclude<Rank, 'never'>, FoundOption[]> {
    this.labels = new Set(options.map(({ label }) => label));
    const ranks = options.map((option) => this.rankOf(option, options));
    const ranked = (rank: Rank): FoundOption[] => options.filter((_, index) => ranks[index] === rank);
    const [own, spare] = [ranked('story'), ranked('spare')];
    // Back beside Next would put every page to the vote.
    const story = own.length === 2 && own.some(leadsBack) && own.some(leadsOn) ? own.filter(leadsOn) : own;
    const unknown = spare.filter(
      ({ element, label }) => !this.known.has(element) && !this.knownLabels.has(label),
    );
    for (const { element, label } of story.length > 0 ? spare : []) {
      if (!this.earlier && !isWithin(element, isFrame)) continue;
      this.known.add(element);
      if (label) this.knownLabels.add(label);
    }
    // Where all that is left is the site's frame, its Restart marks an ending.
    const restart = unknown.find(leadsToStart);
    return {
      story,
      spare: restart && !unknown.some(({ role }) => role === 'close') ? [restart] : unknown,
    };
  }

  private rankOf(option: FoundOption, options: FoundOption[]): Rank {
    const { element, label } = option;
    if (isForbidden(option) || isWithin(element, isSitePart)) return 'never';
    if (this.controls.get(element) === label) return 'spare';
    if (leadsOn(option)) return 'story';
    const kin = options.filter((other) => areKin(element, other.element));
    const plainKin = kin.filter((other) => !isTool(other) && !isWayOut(other) && !isForbidden(other));
    const isInFrame = isWithin(element, isFrame);
    // "Home" and "Music" are a story's words too, in a list of its other options.
    const isOneOfThem = !isInFrame && 2 * plainKin.length > kin.length && !plainKin.some(leadsOn);
    if (isWayOut(option)) return isOneOfThem && !isMenu(option) ? 'story' : 'spare';
    // A question about the sound may stand before the story.
    if (SWITCH.test(plain(label)) && kin.some((other) => SWITCH.test(plain(other.label))) && isTool(option))
      return 'spare';
    if (isTool(option)) return isOneOfThem && !isMenu(option) ? 'story' : 'never';
    if (isIcon(option) || turnsBackALine(option, options)) return 'spare';
    if (!isInFrame) return kin.length >= 4 && 2 * plainKin.length < kin.length ? 'spare' : 'story';
    if (2 * plainKin.length < kin.length) return 'never';
    // A site's frame stays as it is, so what arrives there with a new passage belongs to that.
    return this.earlier && !this.earlier.has(label) && !this.known.has(element) ? 'story' : 'spare';
  }
}
