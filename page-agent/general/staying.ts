// Notices which options stay on show while the story moves on, and judges them by stay-rules.ts.
import type { FoundOption } from '../adapters/adapter';
import type { Line } from '../story/parts';
import { leadsOn } from './meaning';
import { type Place, keyOf, placeOf, shareList } from './places';
import { type Stay, type Verdict, verdictOn } from './stay-rules';

/** A story that has shown the same text this often is going in circles, and may need an option that was doubted. */
const CIRCLE_VISITS = 3;

/** The page at the last choice. */
interface Turn {
  places: Place[];
  /** Undefined for a click anywhere. */
  chosen: Place | undefined;
  /** The keys of the options that have been on show at every look since. */
  stayed: Set<string>;
}

interface Finding {
  verdict: Verdict;
  element: Element;
}

export class Staying {
  private shown: { options: FoundOption[]; lines: Line[]; text: string } = {
    options: [],
    lines: [],
    text: '',
  };
  private last: Turn | undefined;
  /** By key. A verdict is only kept at the next choice, since an option may yet fade out before then. */
  private readonly verdicts = new Map<string, Finding>();
  private pending = new Map<string, Finding>();
  private hasMovedOn = false;
  /** The keys of options that have moved the story on and stayed, and of the others in their lists. */
  private readonly provenKeys = new Set<string>();
  private readonly fruitlessKeys = new Set<string>();
  private readonly visits = new Map<string, number>();

  /** Whether `option` has moved the story on before and stayed, or one in its list has. */
  isProven(option: FoundOption): boolean {
    return this.provenKeys.has(keyOf(option));
  }

  /** `target` is what is about to be clicked: the page's body for a click anywhere. */
  turn(target: Node | undefined): void {
    this.keepFindings();
    const { options, lines, text } = this.shown;
    this.visits.set(text, (this.visits.get(text) ?? 0) + 1);
    const places = options.map((option) => placeOf(option, lines));
    // Once an option has been removed, a later one with the same label starts afresh.
    for (const [key, { element }] of this.verdicts)
      if (!element.isConnected && !places.some((place) => place.key === key)) this.verdicts.delete(key);
    const chosen = places.find(({ option }) => option.element.contains(target ?? null));
    // A field that is filled in, or a stray click of the host's, tells nothing about the options.
    const isTelling = chosen !== undefined || target === document.body;
    this.last = isTelling ? { places, chosen, stayed: new Set(places.map(({ key }) => key)) } : undefined;
  }

  /**
   * Sorts `options` by their verdicts, leaving out the controls. Call this on every look.
   * `hasMovedOn` says whether the last choice, if it was an option or else a click anywhere, has brought new text.
   */
  sort(
    options: FoundOption[],
    lines: Line[],
    hasMovedOn: Record<'byOption' | 'byClick', boolean>,
  ): Record<'story' | 'doubted', FoundOption[]> {
    const text = lines.map((line) => line.text).join('\n');
    this.shown = { options, lines, text };
    const keys = options.map(keyOf);
    const { last } = this;
    if (last) last.stayed = new Set(keys.filter((key) => last.stayed.has(key)));
    this.hasMovedOn = last?.chosen ? hasMovedOn.byOption : hasMovedOn.byClick;
    this.pending = last && this.hasMovedOn ? this.judge(last) : new Map();
    const verdicts = keys.map((key) => (this.pending.get(key) ?? this.verdicts.get(key))?.verdict ?? 'story');
    const isCircling = (this.visits.get(text) ?? 0) + 1 >= CIRCLE_VISITS;
    const judged = (...wanted: (Verdict | undefined)[]): FoundOption[] =>
      options.filter((_, index) => wanted.includes(verdicts[index]));
    return isCircling
      ? { story: judged('story', 'doubted'), doubted: [] }
      : { story: judged('story'), doubted: judged('doubted') };
  }

  private judge(turn: Turn): Map<string, Finding> {
    const { places, chosen, stayed } = turn;
    const move = moveOf(turn);
    const verdicts = new Map<string, Finding>();
    for (const place of places.filter(({ key }) => stayed.has(key))) {
      const { key, option } = place;
      const isInChosenList = chosen !== undefined && shareList(place, chosen);
      const verdict = verdictOn({
        isInText: place.isInText,
        isInChosenList,
        hasLedOn: leadsOn(option) || this.provenKeys.has(key),
        isFruitless: place !== chosen && this.fruitlessKeys.has(key) && !this.provenKeys.has(key),
        isInBar: isInBar(place, places),
        hasOutlasted: option.element.isConnected && chosen?.option.element.isConnected === false,
        move,
      });
      // An earlier verdict is only lifted by choosing from that list, and a control's never is.
      const earlier = this.verdicts.get(key)?.verdict;
      if (earlier !== 'control' && (verdict !== 'story' || isInChosenList))
        verdicts.set(key, { verdict, element: option.element });
    }
    return verdicts;
  }

  private keepFindings(): void {
    for (const [key, verdict] of this.pending) this.verdicts.set(key, verdict);
    this.pending = new Map();
    const { chosen, places = [], stayed } = this.last ?? {};
    if (!chosen || !stayed?.has(chosen.key)) return;
    if (!this.hasMovedOn) this.fruitlessKeys.add(chosen.key);
    else
      for (const place of places)
        if (place === chosen || (shareList(place, chosen) && !this.fruitlessKeys.has(place.key)))
          this.provenKeys.add(place.key);
  }
}

const isInBar = (place: Place, places: Place[]): boolean =>
  place.isApart && places.some((other) => other !== place && shareList(place, other));

function moveOf({ places, chosen, stayed }: Turn): Stay['move'] {
  if (!chosen) return 'click';
  if (chosen.isApart && stayed.has(chosen.key)) return isInBar(chosen, places) ? 'bar' : 'hub';
  const listHasStayed = places.some(
    (other) => other !== chosen && shareList(other, chosen) && stayed.has(other.key),
  );
  return chosen.isInText || listHasStayed ? 'hub' : 'choice';
}
