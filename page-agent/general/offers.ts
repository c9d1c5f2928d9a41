// The rules that decide what a page in no known format offers the room, once its furniture is set aside.

/**
 * - `options`: the story's own options.
 * - `options-and-click`: those, and Continue, which is a click anywhere.
 * - `taught-step`, `click`: one step, which the host taught or which is a click anywhere.
 * - `spare`: what would be furniture if the page had anything else.
 */
export type OfferKind = 'options' | 'options-and-click' | 'taught-step' | 'click' | 'spare' | 'nothing';

export interface Facts {
  hasOptions: boolean;
  hasTaughtStep: boolean;
  isClipPlaying: boolean;
  /** A click anywhere probably advances the story. */
  clickAdvances: boolean;
  /** That click would be on a large picture with a pointer, as on a title screen. */
  isPoster: boolean;
  /** The last choice left every option as it was. */
  areLeftOver: boolean;
  /** A click anywhere has advanced this story before. */
  clickHasAdvanced: boolean;
  /** The last choice has had time to bring new text, and has not. */
  broughtNothing: boolean;
}

interface Rule {
  name: string;
  applies(facts: Facts): boolean;
  offer: OfferKind;
}

/** The first rule that applies decides. */
const RULES: Rule[] = [
  {
    name: 'a title picture among links',
    offer: 'options-and-click',
    applies: (page) => page.hasOptions && page.clickAdvances && page.isPoster,
  },
  {
    name: "buttons that may be a visual novel's controls",
    offer: 'options-and-click',
    applies: (page) =>
      page.hasOptions &&
      page.clickAdvances &&
      page.areLeftOver &&
      (page.clickHasAdvanced || page.broughtNothing),
  },
  { name: "the story's options", offer: 'options', applies: (page) => page.hasOptions },
  { name: 'the way on that the host taught', offer: 'taught-step', applies: (page) => page.hasTaughtStep },
  { name: 'a click anywhere', offer: 'click', applies: (page) => page.clickAdvances },
  { name: 'a clip that is still playing', offer: 'nothing', applies: (page) => page.isClipPlaying },
];

export const offerFor = (facts: Facts): OfferKind =>
  RULES.find((rule) => rule.applies(facts))?.offer ?? 'spare';
