// The rules that decide what a page in no known format offers the room, once its furniture is set aside.

/**
 * - `options`: the story's own options.
 * - `options-and-click`: those, and Continue, which is a click anywhere.
 * - `taught-step`, `click`: one step, which the host taught or which is a click anywhere.
 * - `restart`: only the page's Restart, which makes this an ending.
 * - `doubted`: options that had been taken for the player's controls.
 * - `spare`: what would be furniture if the page had anything else.
 */
export type OfferKind =
  'options' | 'options-and-click' | 'taught-step' | 'click' | 'restart' | 'doubted' | 'spare' | 'nothing';

export interface Facts {
  /** The story is adding lines or options by itself. */
  isRunning: boolean;
  hasOptions: boolean;
  /** Every option has been chosen on this very page, and has changed nothing. */
  areFruitless: boolean;
  /** Each has even been chosen twice, and used to move the story on. */
  haveRunOut: boolean;
  /** Some doubted options have not been tried on this page. */
  hasDoubted: boolean;
  hasRestart: boolean;
  /** The Restart has come with this passage. */
  isRestartNew: boolean;
  saysTheEnd: boolean;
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
  { name: 'a chat that has not finished', offer: 'nothing', applies: (page) => page.isRunning },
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
  {
    name: 'a way on that was doubted wrongly',
    offer: 'doubted',
    applies: (page) => page.areFruitless && page.hasDoubted,
  },
  {
    name: 'only a sound button beside Restart',
    offer: 'restart',
    applies: (page) => page.areFruitless && page.hasRestart,
  },
  {
    name: 'a last page whose buttons do nothing',
    offer: 'nothing',
    applies: (page) => page.areFruitless && (page.saysTheEnd || page.haveRunOut),
  },
  { name: "the story's options", offer: 'options', applies: (page) => page.hasOptions },
  { name: 'the way on that the host taught', offer: 'taught-step', applies: (page) => page.hasTaughtStep },
  { name: 'a click anywhere', offer: 'click', applies: (page) => page.clickAdvances },
  { name: 'a clip that is still playing', offer: 'nothing', applies: (page) => page.isClipPlaying },
  {
    name: 'a Restart that came with the last page',
    offer: 'restart',
    applies: (page) => page.hasDoubted && page.isRestartNew,
  },
  { name: 'nothing but doubted options', offer: 'doubted', applies: (page) => page.hasDoubted },
];

export const offerFor = (facts: Facts): OfferKind =>
  RULES.find((rule) => rule.applies(facts))?.offer ?? 'spare';
