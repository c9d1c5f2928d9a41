// The rules for an option that stayed on show while the story moved on. A player's buttons do that, in any language.
// So do a story's own Continue button and the options of a hub.

/** A `control` is never offered again. A `doubted` option is offered when the story seems to need it. */
export type Verdict = 'story' | 'doubted' | 'control';

/** What is known of an option that stayed, and of the choice that moved the story on. */
export interface Stay {
  /** It is a link in the story's own text. */
  isInText: boolean;
  /** It is in one list with the option that was chosen, or is that option. */
  isInChosenList: boolean;
  /** Its words say Continue, or it or another of its list has moved the story on before. */
  hasLedOn: boolean;
  /** It has been chosen before, and has never changed anything. */
  isFruitless: boolean;
  /** It is one of several buttons that are set apart, at the window's edge or above the text. */
  isInBar: boolean;
  /** It is still the same element, although the option that was chosen has been removed or drawn again. */
  hasOutlasted: boolean;
  /**
   * What was chosen: a click anywhere; a button of a bar; an option of a list that stayed, or of the text; or any
   * other.
   */
  move: 'click' | 'bar' | 'hub' | 'choice';
}

interface Rule {
  name: string;
  applies(stay: Stay): boolean;
  verdict: Verdict;
}

/** The first rule that applies decides. */
const RULES: Rule[] = [
  { name: 'a link in the text', verdict: 'story', applies: (it) => it.isInText },
  {
    name: 'a click anywhere moved the story past it',
    verdict: 'control',
    applies: (it) => it.move === 'click',
  },
  {
    name: 'a button of a bar that did nothing',
    verdict: 'control',
    applies: (it) => it.isFruitless && it.isInBar,
  },
  {
    name: 'an option that did nothing',
    verdict: 'doubted',
    applies: (it) => it.isFruitless && !it.isInChosenList,
  },
  { name: "the story's own list", verdict: 'story', applies: (it) => it.isInChosenList || it.hasLedOn },
  { name: 'the new text may be a panel of the player', verdict: 'story', applies: (it) => it.move === 'bar' },
  { name: 'a bar', verdict: 'control', applies: (it) => it.isInBar },
  { name: "a hub's second list", verdict: 'story', applies: (it) => it.move === 'hub' && !it.hasOutlasted },
];

export const verdictOn = (stay: Stay): Verdict =>
  RULES.find((rule) => rule.applies(stay))?.verdict ?? 'doubted';
