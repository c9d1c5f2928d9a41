// The general reader's two tables of rules.
import { expect, test } from 'vitest';
import { type Facts, type OfferKind, offerFor } from '../../../page-agent/general/offers';
import { type Rank, type Traits, rankOf } from '../../../page-agent/general/ranks';

test.each<[Partial<Traits>, Rank]>([
  [{}, 'story'],
  [{ belongsToSite: true, leadsOn: true }, 'never'],
  [{ isKnownControl: true, leadsOn: true }, 'spare'],
  [{ leadsOn: true, isInFrame: true, isAmongTools: true }, 'story'],
  [{ isWayOut: true, isAmongOptions: true }, 'story'],
  [{ isWayOut: true, isTool: true }, 'spare'],
  [{ isTool: true, isOneOfTwoSwitches: true, isAmongOptions: true }, 'spare'],
  [{ isTool: true, isAmongOptions: true }, 'story'],
  [{ isTool: true, isIcon: true }, 'never'],
  [{ isIcon: true }, 'spare'],
  [{ isBackArrow: true }, 'spare'],
  [{ isAmongTools: true, kinCount: 3 }, 'story'],
  [{ isAmongTools: true, kinCount: 4 }, 'spare'],
  [{ isInFrame: true, isAmongTools: true, isNew: true }, 'never'],
  [{ isInFrame: true, isNew: true }, 'story'],
  [{ isInFrame: true }, 'spare'],
])('a clickable thing with %j ranks as %s', (traits, rank) => {
  expect(rankOf(traits as Traits)).toBe(rank);
});

const BESIDE = { hasOptions: true, clickAdvances: true };

test.each<[Partial<Facts>, OfferKind]>([
  [{}, 'spare'],
  [BESIDE, 'options'],
  [{ ...BESIDE, isPoster: true }, 'options-and-click'],
  [{ ...BESIDE, areLeftOver: true }, 'options'],
  [{ ...BESIDE, areLeftOver: true, clickHasAdvanced: true }, 'options-and-click'],
  [{ ...BESIDE, areLeftOver: true, broughtNothing: true }, 'options-and-click'],
  [{ hasOptions: true, areLeftOver: true, broughtNothing: true }, 'options'],
  [{ hasTaughtStep: true, clickAdvances: true }, 'taught-step'],
  [{ clickAdvances: true }, 'click'],
  [{ isClipPlaying: true }, 'nothing'],
])('a page with %j offers %s', (facts, offer) => {
  expect(offerFor(facts as Facts)).toBe(offer);
});
