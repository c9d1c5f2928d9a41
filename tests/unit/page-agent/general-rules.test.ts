// The general reader's tables of rules.
import { expect, test } from 'vitest';
import { type Facts, type OfferKind, offerFor } from '../../../page-agent/general/offers';
import { type Rank, type Traits, rankOf } from '../../../page-agent/general/ranks';
import { type Stay, type Verdict, verdictOn } from '../../../page-agent/general/stay-rules';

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
  [{ isTool: true, isLonePicture: true }, 'spare'],
  [{ isTool: true, isLonePicture: true, isInFrame: true }, 'never'],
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

const FRUITLESS = { hasOptions: true, areFruitless: true };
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
  [{ ...BESIDE, isRunning: true }, 'nothing'],
  [{ hasOptions: true, hasRestart: true, hasDoubted: true, saysTheEnd: true }, 'options'],
  [FRUITLESS, 'options'],
  [{ ...FRUITLESS, hasRestart: true }, 'restart'],
  [{ ...FRUITLESS, hasRestart: true, hasDoubted: true }, 'doubted'],
  [{ ...FRUITLESS, saysTheEnd: true }, 'nothing'],
  [{ ...FRUITLESS, haveRunOut: true }, 'nothing'],
  [{ hasDoubted: true, hasRestart: true }, 'doubted'],
  [{ hasDoubted: true, hasRestart: true, isRestartNew: true }, 'restart'],
  [{ hasDoubted: true, clickAdvances: true }, 'click'],
])('a page with %j offers %s', (facts, offer) => {
  expect(offerFor(facts as Facts)).toBe(offer);
});

test.each<[Partial<Stay>, Verdict]>([
  [{ move: 'choice' }, 'doubted'],
  [{ move: 'click', isInText: true }, 'story'],
  [{ move: 'click', hasLedOn: true }, 'control'],
  [{ move: 'choice', isInBar: true }, 'control'],
  [{ move: 'choice', isInBar: true, hasLedOn: true }, 'story'],
  [{ move: 'bar', isInBar: true }, 'story'],
  [{ move: 'bar', isInBar: true, isInChosenList: true, isFruitless: true }, 'control'],
  [{ move: 'hub', isInChosenList: true, isFruitless: true }, 'story'],
  [{ move: 'hub', isFruitless: true }, 'doubted'],
  [{ move: 'hub' }, 'story'],
  [{ move: 'hub', hasOutlasted: true }, 'doubted'],
  [{ move: 'hub', isInBar: true }, 'control'],
])('an option that stayed, with %j, is judged %s', (stay, verdict) => {
  expect(verdictOn(stay as Stay)).toBe(verdict);
});
