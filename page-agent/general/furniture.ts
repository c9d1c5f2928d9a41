// Sorts a page's clickable things by the rules in ranks.ts, and remembers which of them were furniture.
import type { FoundOption } from '../adapters/adapter';
import { hasWords } from '../adapters/dom';
import { leadsToStart } from '../story/ending';
import { isMenu } from '../story/ways';
import { areKin } from './clickables';
import { isForbidden, isIcon, isSwitch, isTool, isWayOut, leadsBack, leadsOn } from './meaning';
import { type Rank, type Traits, rankOf } from './ranks';
import { isFrame, isSitePart, isWithin } from './regions';
import { isPictureSized } from './sight';
import { BACKWARD_SIGN } from './vocabulary';

/** Back beside Next would put every page to the vote, so only Next is kept. */
const withoutBack = (options: FoundOption[]): FoundOption[] =>
  options.length === 2 && options.some(leadsBack) && options.some(leadsOn)
    ? options.filter(leadsOn)
    : options;

/** If the spare options include Restart, the story has ended, unless a panel only needs closing. */
function restartAlone(spare: FoundOption[]): FoundOption[] {
  const restart = spare.find(leadsToStart);
  return restart && !spare.some(({ role }) => role === 'close') ? [restart] : spare;
}

export interface Sorted {
  story: FoundOption[];
  spare: FoundOption[];
  /** The page's own Restart, whatever its rank. One that `isNew` has come with this passage. */
  restart: { option: FoundOption; isNew: boolean } | undefined;
}

export class Furniture {
  /** Spare options that were seen beside the story's own. They are not offered even when the story has none left. */
  private readonly known = new WeakSet<Element>();
  private readonly knownLabels = new Set<string>();
  private readonly controls = new WeakMap<Element, string>();
  private labels = new Set<string>();
  /** The labels of every page before this one. Undefined on the first. */
  private earlier: Set<string> | undefined;

  turn(): void {
    this.earlier = new Set([...(this.earlier ?? []), ...this.labels]);
  }

  /** Marks `options` as belonging to the player or the site, for as long as their labels stay the same. */
  addControls(options: FoundOption[]): void {
    for (const { element, label } of options) this.controls.set(element, label);
  }

  sort(options: FoundOption[]): Sorted {
    this.labels = new Set(options.map(({ label }) => label));
    const ranks = options.map((option) => rankOf(this.traitsOf(option, options)));
    const ranked = (rank: Rank): FoundOption[] => options.filter((_, index) => ranks[index] === rank);
    const [story, spare] = [withoutBack(ranked('story')), ranked('spare')];
    const unknown = spare.filter(
      ({ element, label }) => !this.known.has(element) && !this.knownLabels.has(label),
    );
    if (story.length > 0) this.remember(spare);
    const option = options.find((each) => leadsToStart(each) && !isForbidden(each));
    const restart = option && { option, isNew: this.earlier?.has(option.label) === false };
    return { story, spare: restartAlone(unknown), restart };
  }

  /** On the first page only the frame is remembered: a title screen's other buttons may be needed later. */
  private remember(spare: FoundOption[]): void {
    for (const { element, label } of spare) {
      if (!this.earlier && !isWithin(element, isFrame)) continue;
      this.known.add(element);
      if (label) this.knownLabels.add(label);
    }
  }

  private traitsOf(option: FoundOption, options: FoundOption[]): Traits {
    const { element, label } = option;
    const belongsToSite = isForbidden(option) || isWithin(element, isSitePart);
    // Finding kin is slow, and a site may have hundreds of links that no rule needs them for.
    const kin = belongsToSite ? [] : options.filter((other) => areKin(element, other.element));
    const ordinary = kin.filter((other) => !isTool(other) && !isWayOut(other) && !isForbidden(other));
    const isInFrame = !belongsToSite && isWithin(element, isFrame);
    return {
      belongsToSite,
      isKnownControl: this.controls.get(element) === label,
      leadsOn: leadsOn(option),
      isWayOut: isWayOut(option),
      isTool: isTool(option),
      isAmongOptions:
        !isInFrame && 2 * ordinary.length > kin.length && !ordinary.some(leadsOn) && !isMenu(option),
      isOneOfTwoSwitches: isSwitch(option) && kin.some(isSwitch),
      isIcon: isIcon(option),
      isLonePicture: !label && kin.length === 0 && isPictureSized(element),
      isBackArrow:
        BACKWARD_SIGN.test(label) && options.every((other) => other === option || hasWords(other.label)),
      isInFrame,
      kinCount: kin.length,
      isAmongTools: 2 * ordinary.length < kin.length,
      isNew: this.earlier !== undefined && !this.earlier.has(label) && !this.known.has(element),
    };
  }
}
